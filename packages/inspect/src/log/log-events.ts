import {
  checkOptions,
  type Dispatcher,
  type DispatchInfo,
  type OptionRule,
  type Target,
  type Unsubscribe,
} from '@tidings/dispatcher';
import { checkDispatcher, isThenable, optionRules } from '@tidings/dispatcher/integration';
import { aTarget } from '../check-arguments.js';
import { carriedCausationId } from '../watch/causation.js';
import { attemptOf } from '../watch/limits.js';
import { Outage } from '../watch/outage.js';
import { selectorOf } from '../watch/selector.js';
import { type Follower, watch } from '../watch/watch.js';
import { logLine, type Subject } from './log-line.js';

const LEVELS = ['trace', 'debug', 'info', 'warn'] as const;
const aLevel: OptionRule = [`one of '${LEVELS.join("', '")}'`, (value) => LEVELS.some((level) => level === value)];

type Level = (typeof LEVELS)[number];
type Write = (fields: object, message: string) => unknown;

/** A logger whose methods take the fields first and the message second, as those of pino and bunyan do. */
export type EventLogger = { readonly error: Write } & { readonly [level in Level]?: Write };

/** The options of `logEvents`. */
export interface LogOptions {
  /** The events to log, written as for `on`. The default is all. */
  readonly only?: Target | undefined;
  /** The level of every line but a failure's, which is `error`. The default is `'info'`. */
  readonly level?: Level | undefined;
  /**
   * Adds `payload` to a dispatch's line, and the thrown value as `err` to a failure's. The default is `false`. Both are
   * deep copies that are not frozen, so the logger can redact them and never writes to your objects.
   *
   * - A plain object, array, `Map`, `Set` or `URL` is copied, with the same circles.
   * - An error or an instance keeps its class and gets copies of its properties, but has no `#private` fields. A
   *   serializer that calls a method which needs them throws, and `onError` is told.
   * - An object whose `toJSON` needs `#private` fields, or is its own property, becomes a copy of what `toJSON`
   *   returns. Redact it by the names that the line shows.
   * - If that `toJSON` returns a string, the original is passed, and so is a `Date` or a `Buffer`. Each is redacted as
   *   a whole or not at all.
   * - An instance with no `toJSON` and no enumerable property is passed as it is.
   * - A property whose getter throws becomes `'[unreadable]'`.
   */
  readonly payloads?: boolean | undefined;
  /**
   * The few values that one searches by, such as an order's id. They are added to each line of the event, also in a
   * worker, and never replace a field of the line's own. If it throws, the line is written without them.
   */
  // biome-ignore lint/suspicious/noExplicitAny: one function serves the payloads of all events
  readonly fields?: ((payload: any, event: string) => object | undefined) | undefined;
}

/**
 * Writes a structured line as each dispatch, and each listener's turn, ends. The result stops it.
 *
 * A line has `attempt` for a listener with `retry`, and from the second attempt on. In a worker it has `jobId`
 * and the job's `key`. In the message, a name with unusual
 * characters is quoted and escaped. The fields spell out the control characters that JSON would let through.
 *
 * - A line has `correlationId` if the dispatcher has `metadata`, and no `durationMs` if the listener was not called. In
 *   a worker it has a `causationId` only if the dispatching process uses `metadata`, `logEvents` or `traceEvents`.
 * - Of an error, only its `type`, `message`, `code` and `stack` are kept. A value that your code puts into a message,
 *   or throws as a string, does appear.
 * - pino redacts before it calls `toJSON`. For an entity whose `toJSON` renames its fields, list both paths.
 * - If the logger throws, the dispatch goes on, and `onError` gets the first failure of each outage.
 *
 * @example
 * logEvents(events, pino(), { only: 'order.**' });
 */
export function logEvents(events: Dispatcher, logger: EventLogger, options: LogOptions = {}): Unsubscribe {
  checkDispatcher('logEvents', events);
  checkOptions('logEvents', options, {
    only: aTarget,
    level: aLevel,
    payloads: optionRules.aBoolean,
    fields: optionRules.aFunction,
  });
  const { level = 'info', payloads = false } = options;
  if (typeof logger?.[level] !== 'function' || typeof logger.error !== 'function') {
    throw new TypeError(`The logger of logEvents must have the methods ${level} and error, as a pino logger has.`);
  }
  const selects = selectorOf(options.only);
  const causationIds = new WeakMap<DispatchInfo, string>();
  const causationIdOf = (dispatch: DispatchInfo): string | undefined =>
    causationIds.get(dispatch) ?? carriedCausationId(dispatch);
  const outage = new Outage(events);
  const fieldsOutage = new Outage(events);

  const extrasOf = ({ payload, event }: DispatchInfo): object => {
    try {
      const extras = checkExtras(options.fields?.(payload, event));
      fieldsOutage.end();
      return extras;
    } catch (cause) {
      const message = 'Option fields of logEvents has failed, so lines are written without them.';
      fieldsOutage.report(new TypeError(message, { cause }), event);
      return {};
    }
  };

  const follow = (subject: Subject): Follower => ({
    end(outcome, durationMs): void {
      const fail = (error: unknown): void => outage.report(error, subject.dispatch.event);
      try {
        const lineLevel = outcome.status === 'failed' ? 'error' : level;
        const isWanted = isEnabled(logger, lineLevel);
        const line = logLine(
          subject,
          outcome,
          durationMs,
          payloads && isWanted,
          isWanted ? extrasOf(subject.dispatch) : {},
        );
        const written = logger[lineLevel]?.(...line);
        if (written instanceof Promise) written.then(() => outage.end(), fail);
        else outage.end();
      } catch (error) {
        fail(error);
      }
    },
  });

  return watch(events, {
    dispatch(dispatch, cause): Follower | undefined {
      if (!selects(dispatch.event)) return undefined;
      // With metadata, a line has the id that listeners get.
      if (cause && dispatch.correlationId === undefined) causationIds.set(dispatch, cause.dispatchId);
      return follow({ dispatch, causationId: causationIdOf(dispatch) });
    },
    turn(delivery): Follower | undefined {
      const { dispatch, listener, job } = delivery;
      if (!selects(dispatch.event)) return undefined;
      return follow({ dispatch, listener, job, causationId: causationIdOf(dispatch), ...attemptOf(delivery) });
    },
  });
}

function checkExtras(extras: unknown = {}): object {
  if (typeof extras === 'object' && !Array.isArray(extras) && !isThenable(extras)) return extras ?? {};
  throw new TypeError('It must return an object at once, such as { orderId }.');
}

/** Spares the copying of a payload for a line that the logger says it will throw away, as pino can. */
function isEnabled(logger: EventLogger & { isLevelEnabled?(level: string): boolean }, level: Level | 'error'): boolean {
  return logger.isLevelEnabled?.(level) !== false;
}
