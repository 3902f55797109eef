import { quote } from '@tidings/dispatcher';
import type { FailedJob, ListenerStatus } from 'tidings/outbox';
import { count } from '../../flow/format-listing.js';
import { printable } from '../../flow/printable.js';

export function formatStatus(listeners: readonly ListenerStatus[]): string {
  if (listeners.length === 0) return 'No jobs are stored.';
  const rows = [
    ['listener', 'waiting', 'running', 'failed', 'held keys', 'oldest'],
    ...listeners.map(({ listener, waiting, running, failed, heldKeys, oldestAgeSeconds }) => [
      printable(listener),
      ...[waiting, running, failed, heldKeys].map(String),
      waiting + running > 0 ? formatAge(oldestAgeSeconds) : '-',
    ]),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(widthOf(column));
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}

export function formatFailed(jobs: readonly FailedJob[]): string {
  return jobs.map(formatJob).join('\n') || 'No job has failed.';
}

function formatJob({ id, listener, event = '?', attempts, createdAt, error, key, holdsUp = 0 }: FailedJob): string {
  return [
    `${id}  ${printable(listener)} of ${printable(event)}, stored ${createdAt.toISOString()}, ${count(attempts, 'attempt')}`,
    ...(error ? [`  ${printable(error.name)}: ${quote(error.message)}`] : []),
    ...(key === undefined ? [] : [`  holds the key ${quote(key)}, with ${count(holdsUp, 'job')} behind it`]),
  ].join('\n');
}

function formatAge(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}
