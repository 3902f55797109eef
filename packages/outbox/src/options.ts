import { checkOptions, type OptionRule } from '@tidings/dispatcher';
import { optionRules } from '@tidings/dispatcher/integration';
import { isPool, type Pool } from './database/pg.js';
import { type Codec, checkCodec, DEFAULT_MAX_BYTES } from './format/index.js';

/** How often and how soon a failed job is tried again. A job keeps the values of the process that stored it. */
export interface RetryOptions {
  /** How many times a job is tried in all. The default is 10. */
  readonly attempts?: number | undefined;
  /**
   * The second attempt waits one to two times this many whole seconds. The wait then doubles, up to an hour or this
   * value, whichever is more. With 0 there is no wait. The default is 1.
   */
  readonly delaySeconds?: number | undefined;
}

interface CommonOptions<Saved> {
  /** How often and how soon a failed job is tried again. */
  readonly retry?: RetryOptions | undefined;
  /** Called at the dispatch. What it returns (a tenant, a trace) is stored with the job. */
  readonly capture?: (() => Saved) | undefined;
  /**
   * Wraps each attempt, with what `capture` returned. The attempt fails if this throws or does not call `run`. A job
   * sees no AsyncLocalStorage values or child container but those that this sets.
   */
  readonly restore?: ((saved: Saved, run: () => Promise<void>) => unknown) | undefined;
  /** Stores instances of your own classes. */
  readonly codec?: Codec | undefined;
  /**
   * The largest job that a dispatch may store: its envelope as JSON in UTF-8, without the headers. A larger one fails
   * the dispatch with `TIDINGS_PAYLOAD_TOO_LARGE`, and nothing is written. The default is 1,000,000.
   */
  readonly maxBytes?: number | undefined;
  /**
   * How long a job that has succeeded in this process is kept for `outbox.done`, payload and all. Any worker prunes it
   * soon after that. The default is 0.
   */
  readonly keepDoneSeconds?: number | undefined;
  /** The database schema that holds the jobs. The default is `'tidings'`. */
  readonly schema?: string | undefined;
  /** With `false`, opening changes no table, and fails unless `outboxSql` has installed them. The default is `true`. */
  readonly migrate?: boolean | undefined;
}

/**
 * The options of `openOutbox`: a pg `pool`, or a `directory` for an embedded database.
 *
 * The pool stays yours to end. The directory is made if it is missing, and is locked while it is open: a second opener
 * gets `TIDINGS_DIRECTORY_LOCKED`. A lock left by a killed process clears by itself, and opening waits for that. It
 * takes about 3 s, or 10 s if the process was on another host or in an earlier container. If an unrelated process has
 * since got its process id, opening is refused for up to 10 minutes.
 *
 * The embedded database has one connection. Inside a transaction, a call that needs a second one rejects with
 * `TIDINGS_EMBEDDED_BUSY`: `work`, the calls that list or change jobs, and a query or transaction in an `independent`
 * unit.
 */
export type OutboxOptions<Saved = unknown> = CommonOptions<Saved> &
  ({ readonly pool: Pool; readonly directory?: undefined } | { readonly directory: string; readonly pool?: undefined });

/** The options of `outbox.work`. */
export interface WorkOptions {
  /**
   * How many jobs of each listener may run at once in this process. The default is 10. A listener's own `concurrency`
   * overrides it.
   */
  readonly concurrency?: number | undefined;
  /** The names of the listeners to run. The default is every durable one, also those subscribed later. */
  readonly only?: readonly string[] | undefined;
  /**
   * Once it aborts, no more jobs start. Running ones finish, and the outbox still stores new ones. Abort it first at
   * shutdown: `drain` waits for running jobs, so with a worker that goes on it would wait for the whole backlog.
   */
  readonly signal?: AbortSignal | undefined;
}

/** The options of `outbox.failed`, `waiting`, `running` and `done`. A job has to match each, and any value of an array. */
export interface ListOptions {
  /** Only this listener's jobs. */
  readonly listener?: string | readonly string[] | undefined;
  /** Only the jobs of the event of exactly this name. */
  readonly event?: string | readonly string[] | undefined;
  /** Only those for which the listener's `key` gave this. */
  readonly key?: string | readonly string[] | undefined;
  /** Only the jobs of the dispatch with this id, which is their `eventId`. */
  readonly id?: string | readonly string[] | undefined;
  /** The default is 1,000. */
  readonly limit?: number | undefined;
  /** How many of the oldest to pass over. */
  readonly offset?: number | undefined;
}

/** The options of `outboxSql`. */
export interface SqlOptions {
  /** The default is `'tidings'`. */
  readonly schema?: string | undefined;
  /** The version that the tables have now, for an upgrade. */
  readonly from?: number | undefined;
}

export interface Settings extends Pick<CommonOptions<unknown>, 'capture' | 'restore' | 'codec'> {
  readonly schema: string;
  readonly migrate: boolean;
  readonly retry: { readonly attempts: number; readonly delaySeconds: number };
  readonly maxBytes: number;
  readonly keepDoneSeconds: number;
}

const wholeFrom = (least: number): OptionRule => [
  `a whole number from ${least} to 1,000,000,000`,
  (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= 1e9,
];
const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const aListener: OptionRule = ['a listener name', (value) => typeof value === 'string'];
const textOrTexts: OptionRule = [
  'a string, or an array of strings',
  (value) => [value].flat().every((item) => typeof item === 'string'),
];
const aSchema: OptionRule = [
  'up to 50 lower-case letters, digits and underscores',
  (value) => typeof value === 'string' && /^[a-z_][a-z\d_]{0,49}$/.test(value),
];

const RULES: Record<keyof OutboxOptions, OptionRule> = {
  pool: ['a Pool from pg', isPool],
  directory: ['the path of a directory', (value) => isText(value) && !(value as string).includes('://')],
  retry: optionRules.anObject,
  capture: optionRules.aFunction,
  restore: optionRules.aFunction,
  codec: optionRules.anObject,
  maxBytes: wholeFrom(1),
  keepDoneSeconds: wholeFrom(0),
  schema: aSchema,
  migrate: optionRules.aBoolean,
};

export const SQL_RULES: Record<keyof SqlOptions, OptionRule> = { schema: aSchema, from: wholeFrom(1) };

export const CLOSE_RULES: Record<string, OptionRule> = { signal: optionRules.aSignal };

export const RETRY_ALL_RULES: Record<string, OptionRule> = { listener: aListener };

export const DISCARD_ALL_RULES: Record<string, OptionRule> = {
  listener: aListener,
  state: ["'failed' or 'waiting'", (value) => value === 'failed' || value === 'waiting'],
};

export const WORK_RULES: Record<keyof WorkOptions, OptionRule> = {
  concurrency: wholeFrom(1),
  only: [
    'an array of listener names',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  ],
  signal: optionRules.aSignal,
};

export const LIST_RULES: Record<keyof ListOptions, OptionRule> = {
  listener: textOrTexts,
  event: textOrTexts,
  key: textOrTexts,
  id: textOrTexts,
  limit: wholeFrom(1),
  offset: wholeFrom(0),
};

export function settingsOf(options: OutboxOptions): Settings {
  checkOptions('openOutbox', options, RULES);
  const {
    pool,
    directory,
    retry = {},
    capture,
    restore,
    codec,
    maxBytes = DEFAULT_MAX_BYTES,
    schema = 'tidings',
  } = options;
  if ((pool === undefined) === (directory === undefined)) {
    throw new TypeError('openOutbox takes exactly one of pool (a Pool from pg) and directory (an embedded database).');
  }
  checkOptions('retry', retry, { attempts: wholeFrom(1), delaySeconds: wholeFrom(0) });
  if (codec) checkCodec(codec);
  const { attempts = 10, delaySeconds = 1 } = retry;
  return {
    schema,
    migrate: options.migrate ?? true,
    retry: { attempts, delaySeconds },
    capture,
    restore,
    codec,
    maxBytes,
    keepDoneSeconds: options.keepDoneSeconds ?? 0,
  };
}
