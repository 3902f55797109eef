import type { CycleError } from '../errors/errors.js';
import type { Route } from '../route/route.js';

export type GuardedEvent = Pick<Route, 'name' | 'key' | 'owner'>;

export interface LoopFailure {
  readonly error: CycleError;
  /** Of the events that have been found in the loop. */
  readonly keys: Set<string>;
}

/** A chain that uses a new event at each step forgets the earlier ones after this many, to keep its memory bounded. */
const MAX_EVENTS = 200;

/**
 * One dispatch of an event, seen against all that led to it, finished or not. The repeats of an event share its first
 * occurrence, so that is where the branches of a loop are counted, and where they learn that it has failed.
 */
export class Occurrence {
  /** The first occurrence, if this is a repeat. */
  readonly first: Occurrence | undefined;
  /** The `first` of the nearest repeat: this one, or one that led to it. */
  readonly loop: Occurrence | undefined;
  /** How many of its repeats and their deferred deliveries are unfinished, and how many are stored as jobs. */
  unfinished = 0;
  stored = 0;
  /** Set once the repeats are known to be endless. */
  failure: LoopFailure | undefined = undefined;
  /** A list of the first occurrences before this one. */
  private readonly earlier: Occurrence | undefined;
  private readonly length: number;

  constructor(
    readonly event: GuardedEvent,
    parent: Occurrence | undefined,
  ) {
    const earlier = parent?.first ? parent.earlier : parent;
    this.earlier = earlier && earlier.length < MAX_EVENTS ? earlier : undefined;
    this.length = (this.earlier?.length ?? 0) + 1;
    this.first = this.earlier?.find(event);
    this.loop = this.first ?? parent?.loop;
  }

  findFailure(): LoopFailure | undefined {
    return this.failure ?? this.earlier?.findFailure();
  }

  private find(event: GuardedEvent): Occurrence | undefined {
    const { owner, name } = this.event;
    const isSame = owner === event.owner && (name === event.name || this.event.key === event.key);
    return isSame ? this : this.earlier?.find(event);
  }
}
