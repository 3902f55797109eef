import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { Ambient } from '../runtime/ambient.js';

/** Dispatches are nested deeper than `maxDepth`. */
export class CycleError extends TidingsError {
  override name = 'CycleError';
  /** The events of the loop, the first one again at the end. With no loop, the innermost events. */
  readonly loop: readonly string[];

  constructor(trail: readonly string[], maxDepth: number) {
    const loop = loopIn(trail);
    super(
      'TIDINGS_CYCLE',
      `Events are nested more than ${maxDepth} deep: ${loop.map((name) => quote(name).slice(1, -1)).join(' → ')}. ` +
        'Stop one listener from dispatching the next event, or raise maxDepth.',
    );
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

/** An unfinished dispatch, or a deferred delivery, which stands for all the levels that its dispatch was under. */
export interface Level {
  readonly names: readonly string[];
  /** Whether it is followed across `await`. */
  readonly tracked: boolean;
  parent: Level | undefined;
  ended: boolean;
}

/**
 * Following dispatches across `await` makes them several times slower, so it starts only once this many are unfinished,
 * which any endless loop brings about. Every loop length up to 8 divides it, so that errors tell loops from their start.
 */
const TRACK_FROM = 840;

function unfinished(level: Level | undefined): Level | undefined {
  while (level?.ended) level = level.parent;
  return level;
}

/** The names of the unfinished levels, outermost first. It unlinks the ended ones, or a relay would keep them all. */
export function trailOf(level: Level): string[] {
  const trail: string[] = [];
  for (let at: Level | undefined = level; at; at = at.parent) {
    for (let index = at.names.length; index-- > 0; ) trail.push(at.names[index] as string);
    at.parent = unfinished(at.parent);
  }
  return trail.reverse();
}

export class LoopGuard {
  /** The level whose listener is on the call stack right now. */
  current: Level | undefined;
  /** The event whose listener is on the call stack right now, if its dispatch is nested in nothing and has no level. */
  alone: string | undefined;
  /** How many dispatches are unfinished. */
  open = 0;
  readonly #ambient = new Ambient<Level>();
  readonly #maxDepth: number;
  #followed = 0;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /**
   * Notes a dispatch that is nested in nothing by its name alone; it gets a level only if something nests in it.
   * Returns false, and notes nothing, for any other.
   */
  enterAlone(name: string): boolean {
    if (this.alone !== undefined || this.current !== undefined || this.open >= TRACK_FROM) return false;
    if (this.#followed > 0 && this.#around()) return false;
    this.alone = name;
    return true;
  }

  /** Returns its level, still open, if it got one. */
  leaveAlone(): Level | undefined {
    const level = this.current;
    this.alone = this.current = undefined;
    return level;
  }

  openDispatch(name: string): Level {
    if (this.alone !== undefined) this.current ??= this.#openUnder(undefined, this.alone);
    return this.#openUnder(this.#around(), name);
  }

  #around(): Level | undefined {
    return this.current ?? (this.#followed > 0 ? unfinished(this.#ambient.get()) : undefined);
  }

  #openUnder(parent: Level | undefined, name: string): Level {
    const level = { names: [name], tracked: parent?.tracked || this.open >= TRACK_FROM, parent, ended: false };
    if (parent) {
      const trail = trailOf(level);
      if (trail.length > this.#maxDepth) throw new CycleError(trail, this.#maxDepth);
    }
    this.open++;
    return level;
  }

  closeDispatch(level: Level): void {
    level.ended = true;
    this.open--;
  }

  /**
   * Calls one listener so that the dispatches it makes find their level, also after an `await`. That lasts only until
   * the listener has ended: what a timer of its own dispatches later is not nested in it.
   */
  follow<Result extends Promise<unknown> | undefined>(
    names: readonly string[],
    parent: Level | undefined,
    call: () => Result,
  ): Result {
    const level: Level = { names, parent, tracked: true, ended: false };
    const end = (): void => {
      level.ended = true;
      this.#followed--;
    };
    const outer = this.current;
    let waiting: Result | undefined;
    this.current = level;
    this.#followed++;
    try {
      waiting = this.#ambient.run(level, call);
      return waiting;
    } finally {
      this.current = outer;
      if (waiting) waiting.then(end, end);
      else end();
    }
  }
}
