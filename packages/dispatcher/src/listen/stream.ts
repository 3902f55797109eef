import { aLimit, aSignal, checkOptions, oneOf } from '../errors/arguments.js';
import { BacklogError } from '../errors/errors.js';
import { quote } from '../errors/quote.js';
import type { Delivery, Listener } from '../route/listener.js';
import { IN_MEMORY } from '../route/options.js';
import type { Target } from '../route/target.js';
import { onAbort } from '../runtime/abort.js';
import { nextTurn } from '../runtime/timers.js';
import type { Registry } from './registry.js';

/** The options of `stream`. */
export interface StreamOptions {
  /** Ends the stream, after the events that it already holds. So does `shutdown`. */
  readonly signal?: AbortSignal | undefined;
  /**
   * How many unread events it holds before it gives up with a `BacklogError`. The default is 10,000. The stream yields
   * what it holds before it throws. A commit of more events than this gives the reader a turn of the event loop
   * whenever the stream is full.
   */
  readonly limit?: number | undefined;
  /** The default is `'afterCommit'`. */
  readonly delivery?: Exclude<Delivery, 'durable'> | undefined;
}

/** One event of a stream. */
export interface StreamedEvent<Payload = unknown> {
  readonly event: string;
  readonly payload: Payload;
}

const RULES = { signal: aSignal, limit: aLimit, delivery: oneOf(...IN_MEMORY) };

// Not a generator: that would ignore a `return` before its first `next`, and queue one behind a waiting `next`.
export function stream(
  registry: Registry,
  target: Target,
  options: StreamOptions,
  shuttingDown: AbortSignal,
): AsyncIterableIterator<StreamedEvent> {
  checkOptions('stream', options, RULES);
  const { signal, limit = 10_000, delivery = 'afterCommit' } = options;
  // Two stacks make a queue that stays cheap at any limit.
  let arrived: StreamedEvent[] = [];
  let leaving: StreamedEvent[] = [];
  const readers: ((result: IteratorResult<StreamedEvent>) => void)[] = [];
  const done: IteratorResult<StreamedEvent> = { done: true, value: undefined };
  let ended = false;
  const detachers: ((() => void) | undefined)[] = [];
  let overflow: BacklogError | undefined;

  const end = (): void => {
    ended = true;
    unsubscribe();
    for (const detach of detachers) detach?.();
    for (const reader of readers.splice(0)) reader(done);
  };
  const push = (value: StreamedEvent): void => {
    if (ended) return;
    if (readers.length > 0) readers.shift()?.({ done: false, value });
    else if (arrived.length + leaving.length < limit) arrived.push(value);
    else {
      overflow = new BacklogError(
        `A stream's reader was ${limit} events behind when ${quote(value.event)} came. Read faster, or raise limit.`,
      );
      end();
    }
  };
  const listener: Listener = (payload, { event }) => {
    push({ event, payload });
    // The rest of a commit waits while the reader has its turn, so only a reader that is really slow falls behind.
    const isFull = !ended && arrived.length + leaving.length === limit;
    return isFull && delivery !== 'inline' ? nextTurn() : undefined;
  };
  const unsubscribe = registry.add(target, listener, { name: 'stream', delivery, requireUnit: false }, 'stream');
  for (const each of [signal, shuttingDown]) if (!ended) detachers.push(onAbort(each, end));

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      if (leaving.length === 0) [leaving, arrived] = [arrived.reverse(), leaving];
      const value = leaving.pop();
      if (value) return { done: false, value };
      const error = overflow;
      overflow = undefined;
      if (error) throw error;
      return ended ? done : new Promise((reader) => readers.push(reader));
    },
    async return() {
      end();
      arrived.length = leaving.length = 0;
      overflow = undefined;
      return done;
    },
  };
}
