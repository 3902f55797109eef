import {
  type AnyEvent,
  type DeliveryInfo,
  type Dispatcher,
  type JobTerms,
  type StoredDelivery,
  type StoreLink,
} from '@tidings/dispatcher';
import { deliverRestored } from '@tidings/dispatcher/integration';
import { DEFAULT_MAX_BYTES, decodeJob, encodeJob, upgradePayload } from '@tidings/outbox/format';
import type { FakeOutboxOptions } from './options.js';
import { seededPicker } from './seeded-picker.js';

export interface Job extends JobTerms {
  readonly stored: Omit<StoredDelivery, 'attempt' | 'payload'>;
  /** The payload and what `capture` returned, as the real outbox stores them. */
  readonly envelope: unknown;
  readonly definition: AnyEvent | undefined;
  readonly maxAttempts: number;
  readonly isExactlyOnce: boolean;
  state: 'uncommitted' | 'waiting' | 'running' | 'failed';
  attempts: number;
  successes: number;
  error?: unknown;
}

/** That of the real outbox. */
const DEFAULT_ATTEMPTS = 10;

/** A durable store that keeps its jobs in memory, by the rules of the real one. */
export class MemoryStore {
  readonly #events: Dispatcher;
  readonly #options: FakeOutboxOptions;
  readonly #link: StoreLink;
  readonly #stopWatching: () => void;
  /** By the dispatch and the listener. */
  readonly #jobs = new Map<string, Job>();
  readonly #pick: ((count: number) => number) | undefined;
  #booked = 0;

  constructor(events: Dispatcher, options: FakeOutboxOptions) {
    this.#events = events;
    this.#options = options;
    this.#pick = options.seed === undefined ? undefined : seededPicker(options.seed);
    this.#link = events.attachStore({
      book: (...booking) => this.#book(...booking),
      keep: async () => {},
      close: async () => this.close(),
    });
    // A booking settles as stored when its outermost unit has committed.
    const settle = (delivery: DeliveryInfo, { status }: { status: string }): void => {
      const job = this.#jobs.get(keyOf(delivery));
      if (job && status === 'stored') job.state = 'waiting';
      else this.#jobs.delete(keyOf(delivery));
    };
    this.#stopWatching = events.use({
      book: ({ listener }) => (listener.delivery === 'durable' ? { settle } : undefined),
    });
  }

  inState(...states: Job['state'][]): Job[] {
    return [...this.#jobs.values()]
      .filter(({ state }) => states.includes(state))
      .sort((a, b) => a.sequence - b.sequence);
  }

  /** A real job shares nothing with its dispatch, or with an earlier attempt. */
  open({ envelope, definition }: Job): { payload: unknown; saved: unknown } {
    const job = decodeJob(envelope, { codec: this.#options.codec, definitionOf: () => definition });
    return { payload: upgradePayload(job, definition), saved: job.saved };
  }

  async run(): Promise<void> {
    const failed: Job[] = [];
    for (let job = this.#next(); job; job = this.#next()) {
      await this.#attempt(job).catch(() => {});
      if (job.state === 'failed') failed.push(job);
    }
    if (failed[0]) throw failed[0].error;
  }

  async runNext(): Promise<boolean> {
    const job = this.#next();
    if (job) await this.#attempt(job);
    return job !== undefined;
  }

  close(): void {
    this.#stopWatching();
    this.#link.detach();
  }

  #book(delivery: DeliveryInfo, trail: readonly string[], terms: JobTerms): void {
    const { unit: _unit, payload, ...dispatch } = delivery.dispatch;
    const { name: listener, retry, exactlyOnce = false } = delivery.listener;
    const { codec, maxBytes = DEFAULT_MAX_BYTES } = this.#options;
    const { key, version: eventVersion, isInstance } = terms;
    const contents = { payload, saved: this.#capture(), metadata: dispatch, key, eventVersion, isInstance };
    this.#jobs.set(keyOf(delivery), {
      ...terms,
      stored: { ...dispatch, listener, trail, job: { id: `fake-${++this.#booked}`, key } },
      envelope: encodeJob({ ...dispatch, ...contents, listener, trail }, { codec, maxBytes }),
      definition: this.#events.definitions().find(({ name }) => name === dispatch.event),
      maxAttempts: retry?.attempts ?? DEFAULT_ATTEMPTS,
      isExactlyOnce: exactlyOnce,
      state: 'uncommitted',
      attempts: 0,
      successes: 0,
    });
  }

  #capture(): unknown {
    const saved = this.#options.capture?.();
    if (saved instanceof Promise) throw new TypeError("The outbox's capture must be synchronous.");
    return saved;
  }

  /** One of the waiting jobs that no earlier job of its key holds up. */
  #next(): Job | undefined {
    const heldKeys = new Set<string>();
    const free = this.inState('waiting', 'running', 'failed').filter(({ key, stored, state }) => {
      const held = JSON.stringify([stored.listener, key]);
      const isFirst = key === undefined || !heldKeys.has(held);
      heldKeys.add(held);
      return isFirst && state === 'waiting';
    });
    return free[this.#pick?.(free.length) ?? 0];
  }

  async #attempt(job: Job): Promise<void> {
    const isLastAttempt = ++job.attempts >= job.maxAttempts + job.successes;
    let isFinal = isLastAttempt;
    const giveUp = (): void => {
      isFinal = true;
    };
    const runOnce: StoredDelivery['runOnce'] = async (call, begin) =>
      void (await (begin ? begin(call) : this.#events.unitOfWork(call)));
    job.state = 'running';
    try {
      const { payload, saved } = this.open(job);
      await this.#restoreAndDeliver(saved, {
        ...job.stored,
        payload,
        attempt: job.attempts,
        isLastAttempt,
        giveUp,
        runOnce,
      });
    } catch (error) {
      Object.assign(job, { error, state: isFinal ? 'failed' : 'waiting' });
      throw error;
    }
    // As when a worker dies between the listener's end and the record of it.
    const runsAgain = ++job.successes === 1 && this.#pick !== undefined && !job.isExactlyOnce;
    if (runsAgain) job.state = 'waiting';
    else this.#jobs.delete(`${job.stored.id} ${job.stored.listener}`);
  }

  async #restoreAndDeliver(saved: unknown, stored: StoredDelivery): Promise<void> {
    const { restore } = this.#options;
    if (!restore) return this.#link.deliver(stored);
    await deliverRestored(
      (run) => restore(saved, run),
      () => this.#link.deliver(stored),
      stored,
    );
  }
}

function keyOf({ dispatch, listener }: DeliveryInfo): string {
  return `${dispatch.id} ${listener.name}`;
}
