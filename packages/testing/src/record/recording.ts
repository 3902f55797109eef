import { type Dispatcher, type DispatchInfo, matcher, quote, type Target, type UnitInfo } from '@tidings/dispatcher';
import { snapshot } from '../payload/snapshot.js';
import { checkCatalogue, correctionOf, hasClosedCatalogue, textsOf } from './spelling.js';
import type { Watcher } from './tap.js';

/** One dispatch that a recorder has seen. */
export interface RecordedEvent {
  /** The event's name. */
  readonly event: string;
  /** The `context.id` of its listeners. */
  readonly id: string;
  /** A copy of the payload as it was at the dispatch. */
  readonly payload: unknown;
  /** Whether a recorder held its listeners back. */
  readonly faked: boolean;
  /** Whether its unit of work had rejected when this entry was read. */
  readonly rolledBack: boolean;
}

type Entry = Omit<RecordedEvent, 'rolledBack'> & { readonly unit: UnitInfo | undefined };

/** What one recorder has seen. */
export class Recording implements Watcher {
  readonly fakes: (event: string) => boolean;
  readonly #events: Dispatcher;
  /** Outlives `clear`: a name that was once dispatched is no misspelling. */
  readonly #names = new Set<string>();
  #entries: Entry[] = [];

  constructor(events: Dispatcher, fakes: (event: string) => boolean) {
    this.#events = events;
    this.fakes = fakes;
  }

  see({ event, id, payload, unit }: DispatchInfo, faked: boolean): void {
    this.#names.add(event);
    this.#entries.push({ event, id, payload: snapshot(payload), faked, unit });
  }

  clear(): void {
    this.#entries = [];
  }

  all(): RecordedEvent[] {
    return this.#entries.map(({ unit, ...entry }) => ({ ...entry, rolledBack: unit?.rolledBack ?? false }));
  }

  of(target: Target): RecordedEvent[] {
    const matches = matcher(target);
    checkCatalogue(this.#events, target);
    return this.all().filter(({ event }) => matches(event));
  }

  /** For checks that finding nothing would satisfy: with a misspelt name they could never fail. */
  refuseMisspelt(target: Target): void {
    const listenedTo = this.#events.listeners().flatMap((listener) => textsOf(listener.target));
    const known = [...new Set([...this.#names, ...listenedTo])];
    for (const text of textsOf(target)) {
      const correction = correctionOf(text, known);
      if (correction === undefined || (!text.includes('*') && hasClosedCatalogue(this.#events))) continue;
      throw new TypeError(
        `${quote(text)} matches no event that was dispatched or is listened to. Did you mean ${quote(correction)}? If the spelling is right, pass the event's definition instead.`,
      );
    }
  }
}
