import { aBoolean, aFunction, aLimit, aSignal, checkOptions, oneOf, type Rule, refuse } from '../errors/arguments.js';
import { DURABLE_RULES } from './durable-options.js';
import type { EventContext, Listener, ListenerOptions, ListenerReference, Retry } from './listener.js';

/** A listener whose `timeoutMs` has this type. With one, its context's `signal` is not optional. */
export type ListenerFor<Payload, Timeout> = (
  payload: Payload,
  context: [Timeout] extends [number] ? EventContext & { readonly signal: AbortSignal } : EventContext,
) => unknown;

export const IN_MEMORY = ['inline', 'afterCommit', 'afterRollback', 'afterResponse', 'background'];
export const anErrorPolicy = oneOf('throw', 'collect', 'report');

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const areListeners = (value: unknown): boolean => [value].flat().every((it) => isName(it) || typeof it === 'function');

const isBetween = (value: unknown, least: number, most: number): boolean =>
  typeof value === 'number' && value >= least && value <= most;

/** A timer set to longer than this fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;
const QUEUED = ['background', 'afterResponse', 'durable'];

export const RETRY_RULES: Record<keyof Retry, Rule> = {
  attempts: aLimit,
  delaySeconds: ['a number of seconds from 0 to 1,000,000', (value) => isBetween(value, 0, 1_000_000)],
  when: aFunction,
};

export const LISTENER_RULES: Record<keyof ListenerOptions, Rule> = {
  name: ['a non-empty string', isName],
  priority: ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)],
  before: ['a listener name, function or class, or an array of these', areListeners],
  after: ['a listener name, function or class, or an array of these', areListeners],
  once: aBoolean,
  filter: aFunction,
  signal: aSignal,
  errorPolicy: anErrorPolicy,
  delivery: oneOf(...IN_MEMORY, 'durable'),
  recurring: aBoolean,
  requireUnit: aBoolean,
  timeoutMs: ['a number of milliseconds from 1 to 2,147,483,647', (value) => isBetween(value, 1, MAX_TIMER_MS)],
  retry: ['an object such as { attempts: 3 }', (value) => typeof value === 'object' && value !== null],
  concurrency: aLimit,
  ...DURABLE_RULES,
};

export function checkListenerOptions(owner: object, listener: Listener, options: ListenerOptions): void {
  checkOptions(owner, options, LISTENER_RULES);
  const { delivery = 'inline', once, errorPolicy, name, recurring, retry, concurrency } = options;
  if (delivery !== 'inline' && (once || errorPolicy)) {
    const advice = once ? 'To act later, call on, and keep a flag in the listener.' : undefined;
    refuse(`With ${once ? 'once' : 'errorPolicy'}, the delivery of ${owner}`, "'inline'", delivery, advice);
  }
  if (delivery === 'inline' && (recurring || retry)) {
    refuse(`With ${recurring ? 'recurring' : 'retry'}, the delivery of ${owner}`, 'deferred', delivery);
  }
  if (retry) checkOptions(`the retry of ${owner}`, retry, RETRY_RULES);
  if (concurrency && !QUEUED.includes(delivery)) {
    refuse(`With concurrency, the delivery of ${owner}`, oneOf(...QUEUED)[0], delivery);
  }
  if (delivery === 'durable' && !name) refuse(`Option name of durable ${owner}`, 'set, as it keys stored jobs', name);
  const side = (['before', 'after'] as const).find((side) => listOf(options[side]).includes(listener));
  if (side) throw new TypeError(`Option ${side} of ${owner} is that listener itself. Give it another one.`);
}

/** A copy with the defaults filled in. Those of a durable listener are its store's. */
export function retryOf({ retry, delivery }: ListenerOptions): Retry | undefined {
  if (!retry) return undefined;
  const { attempts, delaySeconds, when } = retry;
  if (delivery === 'durable') return { attempts, delaySeconds, when };
  return { attempts: attempts ?? 3, delaySeconds: delaySeconds ?? 1, when };
}

const NONE: readonly ListenerReference[] = [];

export function listOf(others: ListenerOptions['before']): readonly ListenerReference[] {
  return others ? [others].flat() : NONE;
}

/** Under this key, a wrapper function lists what else `before` and `after` may call it by, such as a class. */
export const listenerAliases: unique symbol = Symbol.for('tidings.listenerAliases');
