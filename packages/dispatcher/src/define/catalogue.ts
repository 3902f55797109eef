import { refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { type AnyEvent, isDefinition } from './define-event.js';
import { checkName } from './event-name.js';

/** A name was used that is not in the dispatcher's `definitions`. */
export class UnknownEventError extends TidingsError {
  override name = 'UnknownEventError';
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
  if (typeof event !== 'string') refuse('An event', 'a definition or a name (dispatchAll takes pending events)', event);
  checkName(event);
  return event;
}

/** Knows which definition a name stands for. */
export class Catalogue {
  /** In `definitions`, or subscribed through: these cannot be replaced. */
  readonly #held = new Map<string, { readonly definition: AnyEvent; holders: number }>();
  /** Met with a `prepare`, so that the bare name does not get past it. */
  readonly #remembered = new Map<string, AnyEvent>();
  readonly #closed: boolean = false;

  constructor(definitions: Iterable<AnyEvent> | undefined) {
    for (const definition of definitions ?? []) {
      if (!isDefinition(definition)) refuse('Each of the definitions', 'an event definition', definition);
      this.check(definition);
      this.hold(definition);
    }
    this.#closed = definitions !== undefined;
  }

  /** Returns the event's name if it may be used here. Changes nothing. */
  check(event: AnyEvent | string): string {
    const name = nameOf(event);
    const held = this.#held.get(name);
    if (!held && this.#closed) throw new UnknownEventError(name);
    if (held && event !== name && event !== held.definition) throw new DuplicateEventError(name);
    return name;
  }

  definitionOf(name: string): AnyEvent | undefined {
    return this.#held.get(name)?.definition ?? this.#remembered.get(name);
  }

  remember(definition: AnyEvent): void {
    if (definition.prepare) this.#remembered.set(definition.name, definition);
    else this.#remembered.delete(definition.name);
  }

  hold(definition: AnyEvent): void {
    const held = this.#held.get(definition.name);
    if (held) held.holders++;
    else this.#held.set(definition.name, { definition, holders: 1 });
  }

  release({ name }: AnyEvent): void {
    const held = this.#held.get(name);
    if (held && --held.holders === 0) this.#held.delete(name);
  }
}
