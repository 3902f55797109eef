import { checkOptions, type Dispatcher, type OptionRule } from '@tidings/dispatcher';
import { checkDispatcher, optionRules } from '@tidings/dispatcher/integration';
import { checkCodec } from '@tidings/outbox/format';
import { type Job, MemoryStore } from './memory-store.js';
import { type FakeOutboxOptions } from './options.js';

/** A job in the fake outbox. */
export interface FakeJob {
  readonly event: string;
  readonly listener: string;
  readonly payload: unknown;
  /** The listener's `context.id`. */
  readonly eventId: string;
  readonly key: string | undefined;
  readonly delaySeconds: number;
  /** How many it has had. */
  readonly attempts: number;
}

/** Keeps durable deliveries in memory, and runs them when it is told to. */
export interface FakeOutbox extends Disposable {
  /** The committed jobs that have not run, in the order of dispatch. */
  waiting(): FakeJob[];
  /** Those that have used up their attempts. Each holds its key. */
  failed(): (FakeJob & { readonly error: unknown })[];
  /** Runs all jobs, also those that they cause, with no delay. Then it rejects if one has failed for good. */
  run(): Promise<void>;
  /** Makes one attempt at one job, and rejects with its failure. Resolves with `false` if there was none to run. */
  runNext(): Promise<boolean>;
  /** From now on, the dispatcher has no outbox. */
  close(): void;
}

const aSeed: OptionRule = ['a whole number', Number.isInteger];
const aSize: OptionRule = ['a whole number from 1', (value) => Number.isInteger(value) && (value as number) > 0];

/**
 * Stands in for the outbox, with no database. It stores and refuses the same payloads as the real one.
 *
 * Jobs run in the async context of `run`, so that they join a `testTransaction`. Call it outside your own tenant's
 * context, which a real job would lack.
 *
 * @example
 * using outbox = fakeOutbox(events);
 * await placeOrder();
 * await outbox.run();
 */
export function fakeOutbox<Saved = unknown>(events: Dispatcher, options: FakeOutboxOptions<Saved> = {}): FakeOutbox {
  checkDispatcher('fakeOutbox', events);
  checkOptions('fakeOutbox', options, {
    seed: aSeed,
    capture: optionRules.aFunction,
    restore: optionRules.aFunction,
    codec: optionRules.anObject,
    maxBytes: aSize,
  });
  checkCodec(options.codec);
  const store = new MemoryStore(events, options as FakeOutboxOptions);
  const describe = (job: Job): FakeJob => {
    const { stored, key, delaySeconds, attempts } = job;
    const { event, listener, id: eventId } = stored;
    return { event, listener, payload: store.open(job).payload, eventId, key, delaySeconds, attempts };
  };
  const close = (): void => store.close();
  return {
    waiting: () => store.inState('waiting').map(describe),
    failed: () => store.inState('failed').map((job) => ({ ...describe(job), error: job.error })),
    run: () => store.run(),
    runNext: () => store.runNext(),
    close,
    [Symbol.dispose]: close,
  };
}
