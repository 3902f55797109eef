import { aFunction, checkOptions, type Rule } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { shareAcrossCopies } from '../errors/tidings-error.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';
import type { EventClass, isPending } from './event-class.js';
import { checkName } from './event-name.js';
import type { PayloadOfName } from './typed-names.js';
import { checkUpgrades, type EventVersions, VERSION_RULES } from './versions.js';

/**
 * Turns what was dispatched into what listeners get. It throws, or rejects, to refuse the input. It runs once per
 * event, before any listener, also when nobody listens.
 */
export type Prepare<Payload, Input> = (input: Input) => Payload | PromiseLike<Payload>;

/** The input as an argument list, so that it can be left out where `undefined` would do. */
type InputArguments<Input> = undefined extends Input ? [input?: Input] : [input: Input];

/** The options that every kind of definition takes. */
export interface EventOptions extends EventVersions {
  /** What the event means, for `tidings report` and `tidings asyncapi`. An event class has `static description`. */
  readonly description?: string | undefined;
}

/** An event's name and types. Make one with `defineEvent` or `validatedEvent`. */
export interface EventDefinition<Payload = unknown, Input = Payload> extends EventOptions {
  readonly name: string;
  readonly prepare: Prepare<Payload, Input> | undefined;
  /** Set if it stands for an event class, as some of those that `definitions` returns do. */
  readonly eventClass?: EventClass | undefined;
  /** @internal Counts the definitions of this process, so that a router can find one's route without hashing. */
  readonly serial: number;
  /**
   * Prepares the input now and returns the event for a later `dispatchAll`.
   *
   * @example
   * this.recorded.push(OrderPlaced.with({ orderId: this.id }));
   */
  readonly with: (...input: InputArguments<Input>) => PendingEvent<Payload>;
}

/** A definition with any payload and any input. */
// biome-ignore lint/suspicious/noExplicitAny: the input is a parameter, so `unknown` would fit no definition
export type AnyEvent = EventDefinition<unknown, any>;

/** A definition that can be dispatched with no input. */
export interface EventWithoutInput extends AnyEvent {
  readonly with: () => PendingEvent;
}

/** What the listeners of a definition, or of any other target, get. A name or pattern has its type from `Events`. */
export type PayloadOf<Event> = Event extends { readonly with: (...input: never) => PendingEvent<infer Payload> }
  ? Payload
  : Event extends readonly (infer Member)[]
    ? PayloadOf<Member>
    : Event extends string
      ? PayloadOfName<Event, unknown>
      : Event extends EventClass<infer Instance>
        ? Instance
        : never;

/** What `dispatch` and `with` take for a definition. */
export type InputOf<Event> = Event extends { readonly prepare: ((input: infer Input) => unknown) | undefined }
  ? Input
  : never;

/** An event that has happened and is not dispatched yet. `Event.with` makes one and `dispatchAll` takes it. */
export class PendingEvent<Payload = unknown> {
  /** Only in types. */
  declare readonly [isPending]?: true;
  /** Its definition. */
  readonly event: AnyEvent;
  /** A promise if the definition's `prepare` is asynchronous. */
  readonly payload: Payload | PromiseLike<Payload>;
  // Private, so that a test still finds two recordings of one event equal.
  readonly #recordedAt = Date.now();

  constructor(event: AnyEvent, input: unknown) {
    this.event = event;
    this.payload = (event.prepare ? event.prepare(input) : input) as Payload;
    if (event.prepare && isThenable(this.payload)) {
      // Adopted, since a lazy thenable starts again at each `then`.
      this.payload = Promise.resolve(this.payload);
      // The rejection is for `dispatchAll` to raise, which may be many turns away.
      catchRejection(this.payload, () => {});
    }
    Object.freeze(this);
  }

  /** @internal */
  get recordedAt(): number {
    return this.#recordedAt;
  }
}
shareAcrossCopies({ PendingEvent });

const aString: Rule = ['a string', (value) => typeof value === 'string'];
let defined = 0;

/**
 * Defines an event by its name and its payload's type. An event class needs no definition.
 *
 * A name is 1 to 255 characters in dot-separated, non-empty segments. It is case-sensitive, and has no `*` and no white
 * space at either end. Any other character is ordinary: `order:placed` and `commande.payée` are names.
 *
 * Once a definition with a `prepare`, `version` or `description` has been dispatched or subscribed through, the
 * dispatcher remembers it for good. Dispatching the bare name then runs that `prepare` too. Definitions and pending
 * events from another copy of Tidings are accepted.
 *
 * @example
 * const OrderPlaced = defineEvent<{ orderId: string }>('order.placed');
 * const DayClosed = defineEvent('day.closed', { prepare: (iso: string) => new Date(iso) });
 */
export function defineEvent<Payload = void>(
  name: string,
  options?: EventOptions & { readonly prepare?: undefined },
): EventDefinition<Payload>;
export function defineEvent<Payload, Input = Payload>(
  name: string,
  options: EventOptions & { readonly prepare: Prepare<Payload, Input> },
): EventDefinition<Payload, Input>;
export function defineEvent(
  name: string,
  options: EventOptions & { readonly prepare?: Prepare<unknown, unknown> | undefined } = {},
): AnyEvent {
  checkName(name);
  return createDefinition(name, options, {});
}

/** For a package that makes definitions of its own, with further `members`. The name has to be checked already. */
export function createDefinition<Members extends object>(
  name: string,
  options: EventOptions & { readonly prepare?: Prepare<unknown, unknown> | undefined },
  members: Members,
): AnyEvent & Members {
  checkOptions(`event ${quote(name)}`, options, { prepare: aFunction, ...VERSION_RULES, description: aString });
  checkUpgrades(`event ${quote(name)}`, options);
  const event: AnyEvent & Members = {
    name,
    prepare: options.prepare,
    with: (input) => new PendingEvent(event, input),
    serial: defined++,
    description: options.description,
    version: options.version,
    upgrades: options.upgrades && Object.freeze({ ...options.upgrades }),
    ...members,
  };
  return Object.freeze(event);
}

/** Whether this is an event definition, from any copy of Tidings. */
export function isDefinition(value: unknown): value is AnyEvent {
  return typeof (value as AnyEvent)?.name === 'string' && typeof (value as AnyEvent).with === 'function';
}
