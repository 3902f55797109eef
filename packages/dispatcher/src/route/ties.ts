import type { ListenerReference } from './listener.js';

interface Constrained {
  readonly before: readonly ListenerReference[];
  readonly after: readonly ListenerReference[];
  readonly references: readonly ListenerReference[];
}

/** Those that name another of these in `before` or `after`, or are named by one. */
export function tiedAmong<Listener extends Constrained>(listeners: readonly Listener[]): Set<Listener> {
  const bearers = new Map<ListenerReference, Listener[]>();
  for (const { before, after } of listeners) for (const other of [...before, ...after]) bearers.set(other, []);
  for (const listener of bearers.size > 0 ? listeners : []) {
    for (const reference of listener.references) bearers.get(reference)?.push(listener);
  }
  const tied = new Set<Listener>();
  for (const listener of listeners) {
    const named = [...listener.before, ...listener.after].flatMap((other) => bearers.get(other) ?? []);
    for (const other of named) if (other !== listener) tied.add(listener).add(other);
  }
  return tied;
}
