import { inspect } from 'node:util';
import { quote } from '@tidings/dispatcher';
import type { FailedJob, JobDetails, ListenerStatus, StoredErrorDetails, StoredJob } from 'tidings/outbox';
import { harmless } from '../../escape.js';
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

export function formatJobs(jobs: readonly StoredJob[]): string {
  return jobs.map(formatJob).join('\n');
}

function formatJob(job: StoredJob & Pick<FailedJob, 'holdsUp'>): string {
  const { id, listener, event = '?', attempts, createdAt, dueAt, doneAt, error, key, holdsUp } = job;
  const times = Object.entries({ stored: createdAt, due: dueAt, done: doneAt }).flatMap(([word, time]) =>
    time ? `${word} ${time.toISOString()}` : [],
  );
  const lines = [
    `${id}  ${printable(listener)} of ${printable(event)}, ${times.join(', ')}, ${count(attempts, 'attempt')}`,
  ];
  if (error && !doneAt) lines.push(`  ${printable(error.name)}: ${quote(error.message)}`);
  if (key !== undefined && holdsUp === undefined) lines.push(`  has the key ${quote(key)}`);
  if (key !== undefined && holdsUp !== undefined)
    lines.push(`  holds the key ${quote(key)}, with ${count(holdsUp, 'job')} behind it`);
  return lines.join('\n');
}

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: 100 };

export function formatDetails(job: JobDetails): string {
  const facts = {
    job: job.id,
    state: job.state,
    listener: job.listener,
    event: job.event,
    version: job.eventVersion,
    key: job.key,
    'held up by': job.heldBy,
    'holds up': job.holdsUp === undefined ? undefined : count(job.holdsUp, 'job'),
    dispatch: job.eventId,
    causation: job.causationId,
    correlation: job.correlationId,
    attempts: job.attempts,
    stored: job.createdAt.toISOString(),
    'last started': job.startedAt?.toISOString(),
    due: job.dueAt?.toISOString(),
    failed: job.failedAt?.toISOString(),
    done: job.doneAt?.toISOString(),
  };
  return [
    ...Object.entries(facts).flatMap(([label, value]) =>
      value === undefined ? [] : label.padEnd(14) + printable(String(value)),
    ),
    ...(job.error ? formatError('last error', job.error) : []),
    ...section('payload', job.unreadable ?? inspect(job.payload, WHOLE)),
  ].join('\n');
}

function formatError(title: string, { name, message, code, stack = '', cause }: StoredErrorDetails): string[] {
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  const heading = `${printable(name)}${code === undefined ? '' : ` (${printable(code)})`}: ${quote(message)}`;
  return [...section(title, [heading, ...frames].join('\n')), ...(cause ? formatError('caused by', cause) : [])];
}

/** Stored text is indented, so that none of it can pass for a line of the command's own. */
function section(title: string, text: string): string[] {
  return ['', title, ...text.split('\n').map((line) => `  ${harmless(line)}`)];
}

function formatAge(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}
