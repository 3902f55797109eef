import { quote } from './quote.js';
import { incurable, shareAcrossCopies, TidingsError } from './tidings-error.js';

/** A name was used that is not in the dispatcher's `definitions`. */
export class UnknownEventError extends TidingsError {
  override name = 'UnknownEventError';

  constructor(
    /** The event's name. */
    readonly event: string,
  ) {
    const problem = `Event ${quote(event)} is not in this dispatcher's definitions.`;
    super('TIDINGS_UNKNOWN_EVENT', `${problem} Check the spelling, or add it there.`);
    incurable(this);
  }
}

/** A name has a second definition or class while the first is in use. */
export class DuplicateEventError extends TidingsError {
  override name = 'DuplicateEventError';

  /** The event's name. */
  readonly event: string;

  constructor(event: string);
  /** @internal */
  constructor(event: string, hasClass: boolean);
  constructor(event: string, hasClass = false) {
    const problem = `Event ${quote(event)} is defined twice, and the first definition is in use.`;
    const advice = hasClass
      ? 'Give each class a static eventName of its own, since a minifier may give two classes one name.'
      : 'Share one definition, or rename one.';
    const reload = "If its module is loaded twice, as under hot reload, use new Dispatcher({ duplicates: 'allow' }).";
    super('TIDINGS_DUPLICATE_EVENT', `${problem} ${advice} ${reload}`);
    this.event = event;
  }
}

/** The `before` and `after` options of an event's listeners cannot all hold. */
export class OrderingError extends TidingsError {
  override name = 'OrderingError';

  constructor(
    /** The event's name. */
    readonly event: string,
    /** The names of the listeners involved, in the order that the constraints ask for. */
    readonly listeners: readonly string[],
    problem: string,
  ) {
    const wanted = `The listeners of ${quote(event)} are to run as ${listeners.map(quote).join(' before ')}`;
    super('TIDINGS_ORDERING', `${wanted}, but ${problem}. Remove one of these before or after options.`);
  }
}

/** One listener's failure. */
export interface Failure {
  readonly listener: string;
  readonly error: unknown;
}

/** The failures of one dispatch under the `'collect'` policy. */
export class DispatchError extends AggregateError {
  override name = 'DispatchError';
  /** Stable, unlike the message. */
  readonly code = 'TIDINGS_DISPATCH_FAILED';

  constructor(
    /** The event's name. */
    readonly event: string,
    /** In running order. */
    readonly failures: readonly Failure[],
  ) {
    const errors = failures.map(({ error }) => error);
    const names = failures.map(({ listener }) => quote(listener)).join(', ');
    super(errors, `Listeners of ${quote(event)} failed: ${names}. See this error's failures.`);
  }
}

/** `dispatchSync` met something that it would have to wait for. */
export class AsyncListenerError extends TidingsError {
  override name = 'AsyncListenerError';
  /** The event's name. */
  readonly event: string;
  /** `undefined` when it was the event's `prepare`. */
  readonly listener: string | undefined;

  constructor(event: string, listener?: string);
  /** @internal */
  constructor(event: string, listener: string, delivery: 'durable');
  constructor(event: string, listener?: string, delivery?: 'durable') {
    const who = `${listener ? `Listener ${quote(listener)}` : 'The prepare function'} of ${quote(event)}`;
    const what = delivery ? 'has to be stored' : 'returned a promise';
    const or = listener && !delivery ? ", or give the listener delivery: 'background'" : '';
    super('TIDINGS_ASYNC_LISTENER', `${who} ${what}, which dispatchSync cannot wait for. Use dispatch${or}.`);
    incurable(this);
    this.event = event;
    this.listener = listener;
  }
}

/** More deliveries are waiting than `maxDeferred`, or a stream's `limit`, allows. */
export class BacklogError extends TidingsError {
  override name = 'BacklogError';

  constructor(message: string) {
    super('TIDINGS_BACKLOG', message);
  }
}

/**
 * Events cause one another without end: the chain is deeper than `maxDepth`, or has spread past `maxDeferred`.
 *
 * After a loop's first error, its other repeats fail at once with the same error, which the default `onError` prints
 * once. Other events are still delivered, also an alarm that `onError` dispatches.
 */
export class CycleError extends TidingsError {
  override name = 'CycleError';
  /** The events of the loop, the first one again at the end. With no loop, the innermost events. */
  readonly loop: readonly string[];

  constructor(trail: readonly string[], maxDepth: number);
  /** @internal */
  constructor(trail: readonly string[], limit: number, option: 'maxDepth' | 'maxDeferred');
  constructor(trail: readonly string[], limit: number, option = 'maxDepth') {
    const loop = loopIn(trail);
    const path = loop.map((name) => quote(name).slice(1, -1)).join(' → ');
    const problem = option === 'maxDepth' ? `are nested more than ${limit} deep` : `have spread to ${limit} repeats`;
    const advice = `Stop one listener from dispatching the next event, or raise ${option}.`;
    const paging = option === 'maxDepth' ? ' To page or poll, use a deferred listener with recurring: true.' : '';
    super('TIDINGS_CYCLE', `Events ${problem}: ${path}. ${advice}${paging}`);
    // Another attempt would only start the loop again.
    incurable(this);
    this.loop = loop;
  }
}

function loopIn(trail: readonly string[]): string[] {
  // Not always the last: the limit may be reached by an event that a listener in the loop dispatches on the side.
  const end = trail.findLastIndex((name, index) => trail.indexOf(name) < index);
  if (end < 0) return trail.slice(-10);
  const loop = trail.slice(trail.lastIndexOf(trail[end] as string, end - 1), end);
  // Told from the event through which the loop was entered.
  const entry = loop.indexOf(trail.find((name) => loop.includes(name)) as string);
  return [...loop.slice(entry), ...loop.slice(0, entry + 1)];
}

shareAcrossCopies({ UnknownEventError, DuplicateEventError, OrderingError, DispatchError });
shareAcrossCopies({ AsyncListenerError, BacklogError, CycleError });
