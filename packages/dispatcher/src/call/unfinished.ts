import { Counter } from '../runtime/counter.js';
import { Ambient, asyncHooks, type Frame, withValue } from '../runtime/frame.js';
import { type Link, LinkedList } from '../runtime/linked-list.js';
import type { RunningDelivery } from './running.js';
import { TimedAttempt } from './timed-attempt.js';

/** A dispatch that is waiting for a listener, or a released delivery. */
export interface Work {
  describe(): RunningDelivery;
}

/** Other work is put in words, for the error of `shutdown`. It needs none if it only waits for recorded deliveries. */
type Subject = Work | string | undefined;

/** The call of `onError` that the running code is in. */
const handlers = new Ambient<Entry | undefined>('onError');

/** A dispatcher's one record of unfinished work. Work that never leaves the call stack needs no entry. */
export class Unfinished {
  readonly entries = new LinkedList<Entry>();
  readonly all = new Counter();
  /** Only `shutdown` waits for these. They are not listed, so that one that is never finished can be collected. */
  readonly openResponses = new Counter();
  /** Finds the counter of the response scope around the calling code, once there are such scopes. */
  findResponse: (() => Counter | undefined) | undefined = undefined;

  /** Put an `await` between this and `end`. On the same stack, an overflow could keep `end` from being called. */
  begin(subject: Subject, response: Counter | undefined): Entry {
    return new Entry(this, subject, response, undefined);
  }

  /** For a unit or a dispatch. Its entry also ends when a listener that it is in times out. */
  beginAwaited(subject: Subject): Entry {
    return new Entry(this, subject, this.findResponse?.(), TimedAttempt.around(this));
  }

  /** For a call of `onError`. Without AsyncLocalStorage it gets no entry, as its own `drain` could not be told apart. */
  beginHandler(): Entry | undefined {
    return asyncHooks().AsyncLocalStorage && this.begin('a call of onError', this.findResponse?.());
  }

  /** Records the work until it has settled, and settles as it does. */
  track<Result>(work: PromiseLike<Result>, subject: Subject, response?: Counter): Promise<Result> {
    return during(work, () => this.begin(subject, response ?? this.findResponse?.()));
  }

  /** Like `track`, by the rule of `beginAwaited`. */
  trackAwaited<Result>(work: PromiseLike<Result>, subject: Subject): Promise<Result> {
    return during(work, () => this.beginAwaited(subject));
  }

  /** Oldest first. */
  deliveries(): RunningDelivery[] {
    return this.entries.values().flatMap(({ subject }) => (typeof subject === 'object' ? subject.describe() : []));
  }

  otherWork(): string[] {
    return this.entries.values().flatMap(({ subject }) => (typeof subject === 'string' ? subject : []));
  }
}

/** One piece of work, from its beginning until its `end`. */
export class Entry {
  private link: Link<Entry> | undefined;
  private isDraining = false;

  constructor(
    private readonly record: Unfinished,
    readonly subject: Subject,
    private readonly response: Counter | undefined,
    private readonly attempts: readonly TimedAttempt[] | undefined,
  ) {
    this.link = record.entries.add(this);
    // With no call, so that a stack overflow cannot come between the list and the counts.
    record.all.count++;
    if (response) response.count++;
    if (attempts) for (const attempt of attempts) attempt.entries?.add(this);
  }

  /** Only the first call counts. */
  end(): void {
    if (!this.link) return;
    this.record.entries.remove(this.link);
    this.link = undefined;
    this.count(-1, this.isDraining ? -1 : 0);
    if (this.attempts) for (const attempt of this.attempts) attempt.entries?.delete(this);
  }

  /** The work has called `drain`. Returns whether it is still unfinished. */
  noteDrain(): boolean {
    if (this.link && !this.isDraining) this.count(0, 1);
    this.isDraining = true;
    return this.link !== undefined;
  }

  private count(change: number, draining: number): void {
    this.record.all.add(change, draining);
    this.response?.add(change, draining);
  }
}

async function during<Result>(work: PromiseLike<Result>, begin: () => Entry): Promise<Result> {
  let entry: Entry;
  try {
    entry = begin();
  } catch {
    // The stack ran out.
    await undefined;
    entry = begin();
  }
  try {
    return await work;
  } finally {
    entry.end();
  }
}

export function withHandler(frame: Frame, entry: Entry | undefined): Frame {
  return withValue(frame, handlers, entry);
}

/** The entry of the call of `onError` that the calling code is in. */
export function currentHandler(): Entry | undefined {
  return handlers.get();
}

/** Resolves when the counted work has ended. A call of `onError` does not wait for itself. */
export function drain(counter: Counter): Promise<void> {
  return counter.idle(currentHandler()?.noteDrain());
}
