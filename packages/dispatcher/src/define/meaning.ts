import { refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { type AnyEvent, isDefinition, PendingEvent } from './define-event.js';
import { checkName } from './event-name.js';

/** A name was used that is not in the dispatcher's `definitions`. */
export class UnknownEventError extends TidingsError {
  override name = 'UnknownEventError';
  /** The event's name. */
  readonly event: string;

  constructor(event: string) {
    super(
      'TIDINGS_UNKNOWN_EVENT',
      `Event ${quote(event)} is not in this dispatcher's definitions. Check the spelling, or add it there.`,
    );
    this.event = event;
  }
}

/** A name has a second definition while the first is in use. */
export class DuplicateEventError extends TidingsError {
  override name = 'DuplicateEventError';
  /** The event's name. */
  readonly event: string;

  constructor(event: string) {
    super(
      'TIDINGS_DUPLICATE_EVENT',
      `Event ${quote(event)} is defined twice, and the first definition is in use. Share one definition, or rename one.`,
    );
    this.event = event;
  }
}

export function nameOf(event: unknown): string {
  if (isDefinition(event)) return event.name;
  if (typeof event !== 'string') {
    refuse(
      'An event',
      event instanceof PendingEvent ? 'given to dispatchAll if it is pending' : 'a definition or a name',
      event,
    );
  }
  checkName(event);
  return event;
}

/** Which definition one name stands for, on one dispatcher. */
export class Meaning {
  /** In `definitions`, or subscribed through: it cannot be replaced. */
  held: AnyEvent | undefined = undefined;
  /** Met with a `prepare`, so that the bare name does not get past it. */
  remembered: AnyEvent | undefined = undefined;
  #holders = 0;

  check(event: AnyEvent | string): void {
    if (this.held && event !== this.held && typeof event !== 'string') throw new DuplicateEventError(event.name);
  }

  remember(definition: AnyEvent): void {
    this.remembered = definition.prepare && definition;
  }

  hold(definition: AnyEvent): void {
    this.check(definition);
    this.held = definition;
    this.#holders++;
  }

  release(): void {
    if (--this.#holders === 0) this.held = undefined;
  }
}
