import { createHash } from 'node:crypto';

// A listener's jobs are in up to three kinds of pg-boss queue. Release 0.1.0 knows only the first, and so leaves alone
// the jobs that it would run out of order, or with a payload that it does not understand:
//   <base>         no key, and version 1 of the event
//   <base>.v2      no key, and version 2, and so on
//   <base>.keyed   a key, and any version

/** Matches the name of each such queue, in JavaScript and in SQL. */
export const QUEUE_NAME: RegExp = /^([A-Za-z0-9_.-]{0,60}\/[0-9a-f]{16})(?:\.keyed|\.v([0-9]+))?$/;

/** pg-boss allows few characters in a name. The first part is for people; the hash keeps listeners apart. */
export function baseName(listener: string): string {
  return `${listener.slice(0, 60).replace(/[^\w.-]/g, '_')}/${hashOf(listener).slice(0, 16)}`;
}

export function keyedQueue(base: string): string {
  return `${base}.keyed`;
}

export function queueFor(base: string, { key, version }: { key: string | undefined; version: number }): string {
  if (key !== undefined) return keyedQueue(base);
  return version > 1 ? `${base}.v${version}` : base;
}

export function isKeyed(queue: string): boolean {
  return queue.endsWith('.keyed');
}

/** `version` is the oldest that a worker has to know in order to claim from the queue. */
export function parseQueueName(queue: string): { readonly base: string; readonly version: number } {
  const [, base = queue, version = '1'] = QUEUE_NAME.exec(queue) ?? [];
  return { base, version: Number(version) };
}

/** Any text as something that every encoding and every index can hold. */
export function hashOf(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, 32);
}
