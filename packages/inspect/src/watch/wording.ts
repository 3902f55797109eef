import { inspect } from 'node:util';
import { quote } from '@tidings/dispatcher';
import { harmless } from '../escape.js';
import type { Ending } from './ending.js';

const WHY_DROPPED = {
  shutdown: 'dropped, as the dispatcher was shutting down',
  rolledBack: 'dropped by a rollback',
  commitUnknown: 'dropped, as the outcome of the commit is unknown',
  notRolledBack: 'dropped, as nothing was rolled back',
  dispatchFailed: 'dropped, as its dispatch failed',
};

/** Quoted unless it is plain, so that no name can pass for a part of the layout. */
export function showName(name: string): string {
  return /^[\p{L}\p{N}_$.:/-]+$/u.test(name) ? name : quote(name);
}

/** On one line, and whatever it holds: JSON would refuse a BigInt or a cycle. */
export function showPayload(payload: unknown): string {
  try {
    return harmless(inspect(payload, { depth: 6, breakLength: Number.POSITIVE_INFINITY, compact: true }));
  } catch {
    return '[unreadable]';
  }
}

export function showEnding({ outcome, reason, by, error }: Omit<Ending, 'outcome'> & { outcome: string }): string {
  if (error) return `failed with ${showName(error.type)} ${quote(error.message)}`;
  if (by !== undefined) return `skipped, as ${showName(by)} ${reason === 'stopped' ? 'stopped the event' : 'failed'}`;
  if (outcome === 'filtered') return 'filtered out';
  if (outcome === 'held') return 'held back';
  return WHY_DROPPED[reason as keyof typeof WHY_DROPPED] ?? outcome;
}
