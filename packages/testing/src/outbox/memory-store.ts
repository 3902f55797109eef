import {
  type DeliveryInfo,
  type Dispatcher,
  type JobTerms,
  type StoredDelivery,
  type StoreLink,
} from '@tidings/dispatcher';
import { deliverRestored } from '@tidings/dispatcher/integration';
import { snapshot } from '../payload/snapshot.js';
import type { FakeOutboxOptions } from './options.js';
import { seededPicker } from './seeded-picker.js';

export interface Job extends JobTerms {
  readonly stored: Omit<StoredDelivery, 'attempt'>;
  /** What `capture` returned. */
  readonly saved: unknown;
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
    this.#jobs.set(keyOf(delivery), {
      ...terms,
      stored: { ...dispatch, payload: copyOf(payload), listener, trail },
      saved: this.#capture(),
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
    return copyOf(saved);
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
    let isFinal = ++job.attempts >= job.maxAttempts + job.successes;
    const giveUp = (): void => {
      isFinal = true;
    };
    const runOnce: StoredDelivery['runOnce'] = async (call, begin) =>
      void (await (begin ? begin(call) : this.#events.unitOfWork(call)));
    job.state = 'running';
    try {
      const payload = copyOf(job.stored.payload);
      await this.#restoreAndDeliver(job, { ...job.stored, payload, attempt: job.attempts, giveUp, runOnce });
    } catch (error) {
      Object.assign(job, { error, state: isFinal ? 'failed' : 'waiting' });
      throw error;
    }
    // As when a worker dies between the listener's end and the record of it.
    const runsAgain = ++job.successes === 1 && this.#pick !== undefined && !job.isExactlyOnce;
    if (runsAgain) job.state = 'waiting';
    else this.#jobs.delete(`${job.stored.id} ${job.stored.listener}`);
  }

  async #restoreAndDeliver({ saved }: Job, stored: StoredDelivery): Promise<void> {
    const { restore } = this.#options;
    if (!restore) return this.#link.deliver(stored);
    await deliverRestored(
      (run) => restore(copyOf(saved), run),
      () => this.#link.deliver(stored),
      stored,
    );
  }
}

function keyOf({ dispatch, listener }: DeliveryInfo): string {
  return `${dispatch.id} ${listener.name}`;
}

/** A real job shares nothing with its dispatch, or with an earlier attempt. */
function copyOf(payload: unknown): unknown {
  return Object.isFrozen(payload) ? payload : snapshot(payload);
}
