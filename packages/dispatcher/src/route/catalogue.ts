import { type ClassDefinition, definitionFor, isClassDefinition, nameOf } from '../define/class-definition.js';
import { type AnyEvent, isDefinition } from '../define/define-event.js';
import type { EventClass } from '../define/event-class.js';
import { refuse } from '../errors/arguments.js';
import { DuplicateEventError, UnknownEventError } from '../errors/errors.js';
import { Topic } from './topic.js';

/** About this many unused topics are kept, for their routes. The rest go, so that one-off names leave memory flat. */
const SPARE_TOPICS = 1024;

/** The events that a dispatcher knows, and the rules for which names and definitions it accepts. */
export class Catalogue {
  private readonly byName = new Map<string, Topic>();
  private readonly allowsDuplicates: boolean;
  private readonly closed: boolean = false;
  /** The names in `definitions`, and those of their base classes, which may be listened to as well. */
  readonly listed = new Set<string>();
  private readonly listedBases = new Set<string>();
  /** How many topics may have fallen out of use since the last sweep. */
  private spare = 0;
  /** Subscribing, dispatching and unsubscribing look one name up several times in a row. */
  private latest: Topic | undefined;

  constructor(definitions: Iterable<AnyEvent | EventClass> | undefined, duplicates: 'throw' | 'allow') {
    this.allowsDuplicates = duplicates === 'allow';
    for (const event of definitions ?? []) {
      const definition = definitionFor(event);
      if (!isDefinition(definition)) refuse('Each of the definitions', 'an event definition or class', event);
      this.open(definition).hold(definition);
      this.listed.add(definition.name);
      if (isClassDefinition(definition)) for (const { name } of definition.bases) this.listedBases.add(name);
    }
    this.closed = definitions !== undefined;
  }

  get size(): number {
    return this.byName.size;
  }

  get(name: string): Topic | undefined {
    if (this.latest?.name !== name) this.latest = this.byName.get(name);
    return this.latest;
  }

  topics(): Topic[] {
    return [...this.byName.values()];
  }

  /** The topic of an event. Throws if that may not be used here. */
  open(event: AnyEvent | string): Topic {
    // A name that has a topic was checked when it got it.
    if (typeof event === 'string') return this.get(event) ?? this.create(nameOf(event));
    const topic = this.get(nameOf(event)) ?? this.create(event.name, event);
    // The bare name of a class is checked against it for good, so a class is never replaced in silence.
    const hasClass = isClassDefinition(event) || isClassDefinition(topic.definition);
    this.refuseOther(event, hasClass ? topic.definition : topic.held);
    return topic;
  }

  /** Throws if the listeners on this name are those of another class. */
  checkBase(base: ClassDefinition): void {
    this.refuseOther(base, this.get(base.name)?.held);
  }

  /** Throws unless these events may all be used here, and together. */
  check(events: readonly (AnyEvent | string)[]): void {
    for (const event of events) this.open(event);
    if (!this.allowsDuplicates) new Catalogue(events.filter(isDefinition), 'throw');
  }

  /** Notes that a topic may be unused. Sweeping only when half of all may be keeps the cost per call constant. */
  countSpare(): void {
    if (++this.spare < SPARE_TOPICS + this.byName.size / 2) return;
    this.spare = 0;
    this.latest = undefined;
    for (const topic of this.byName.values()) {
      if (topic.size > 0 || topic.definition) continue;
      topic.setRoute(undefined);
      this.byName.delete(topic.name);
    }
  }

  private refuseOther(event: AnyEvent, known: AnyEvent | undefined): void {
    if (!known || known === event || this.allowsDuplicates) return;
    throw new DuplicateEventError(event.name, isClassDefinition(event) || isClassDefinition(known));
  }

  private create(name: string, event?: AnyEvent): Topic {
    if (this.closed && !(isClassDefinition(event) && this.listedBases.has(name))) throw new UnknownEventError(name);
    this.countSpare();
    const topic = new Topic(name);
    this.byName.set(name, topic);
    return topic;
  }
}
