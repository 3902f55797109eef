import { type AnyEvent, isDefinition } from '../define/define-event.js';
import { nameOf, UnknownEventError } from '../define/meaning.js';
import { refuse } from '../errors/arguments.js';
import { Topic } from './route.js';

/** About this many unused topics are kept, for their routes. The rest go, so that one-off names leave memory flat. */
const SPARE_TOPICS = 1024;

export class Topics {
  readonly byName = new Map<string, Topic>();
  readonly #closed: boolean = false;
  readonly #onSweep: (() => void) | undefined;
  /** How many topics may have fallen out of use since the last sweep. */
  #spare = 0;

  constructor(definitions: Iterable<AnyEvent> | undefined, onSweep?: () => void) {
    this.#onSweep = onSweep;
    for (const definition of definitions ?? []) {
      if (!isDefinition(definition)) refuse('Each of the definitions', 'an event definition', definition);
      this.open(definition).hold(definition);
    }
    this.#closed = definitions !== undefined;
  }

  /** The topic of an event that may be used here. */
  open(event: AnyEvent | string): Topic {
    const name = nameOf(event);
    const topic = this.byName.get(name) ?? this.#create(name);
    topic.check(event);
    return topic;
  }

  #create(name: string): Topic {
    if (this.#closed) throw new UnknownEventError(name);
    this.countSpare();
    const topic = new Topic(name);
    this.byName.set(name, topic);
    return topic;
  }

  /** Sweeping only when half of all may be unused keeps the cost per call constant. */
  countSpare(): void {
    if (++this.#spare < SPARE_TOPICS + this.byName.size / 2) return;
    this.#spare = 0;
    this.#onSweep?.();
    for (const topic of this.byName.values()) {
      if (topic.active || topic.held || topic.remembered) continue;
      topic.outdate();
      this.byName.delete(topic.name);
    }
  }
}
