import type { CycleError } from '../errors/errors.js';
import type { Route } from '../route/route.js';

export type GuardedEvent = Pick<Route, 'name' | 'key' | 'owner'>;

export interface LoopFailure {
  readonly error: CycleError;
  /** Whether it has failed by `maxDeferred`. */
  readonly isWide: boolean;
  /** Of the events that have been found in the loop. */
  readonly keys: Set<string>;
}

/**
 * How far a chain of awaited inline listeners may pass `maxDepth`. No chain is measured further back than that, so one
 * that uses a new event at each step forgets the earlier ones there, and its memory stays bounded.
 */
export const AWAITED_ALLOWANCE = 960;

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
    this.earlier = earlier && earlier.length < AWAITED_ALLOWANCE ? earlier : undefined;
    this.length = (this.earlier?.length ?? 0) + 1;
    this.first = this.earlier?.find(event);
    this.loop = this.first ?? parent?.loop;
  }

  findFailure(): LoopFailure | undefined {
    let found: Occurrence | undefined = this;
    while (found && !found.failure) found = found.earlier;
    return found?.failure;
  }

  private find({ owner, name, key }: GuardedEvent): Occurrence | undefined {
    for (let found: Occurrence | undefined = this; found; found = found.earlier) {
      const { event } = found;
      if (event.owner === owner && (event.name === name || event.key === key)) return found;
    }
    return undefined;
  }
}
