import { Dispatcher } from '@tidings/dispatcher';
import { Ambient, isThenable } from '@tidings/dispatcher/integration';
import type { DependencyContainer } from 'tsyringe';
import { disposeContainer } from './dispose.js';
import { type Internals, inheritsFrom } from './internals.js';
import { isolate } from './isolate.js';

/** Innermost first, and of all dispatchers. */
export const ambientScopes = new Ambient<readonly Scope[]>('withChildContainer');

const byChild = new WeakMap<DependencyContainer, Scope>();

/** One call of `withChildContainer`: a child container, disposed when the last of its holders lets go. */
export class Scope {
  readonly events: Dispatcher;
  /** The nearest ancestor that belongs to no scope. */
  readonly base: Internals;
  /** Gone once disposed, since a stray timer may keep the scope for good. */
  child: Internals | undefined;
  /** The scope that the parent container belongs to, which has to outlive this one. */
  readonly #owner: Scope | undefined;
  /** What is ambient inside this scope. Emptied at the end, or jobs that start one another would form a chain. */
  #inside: readonly Scope[];
  /** The first holder is whoever opened it. */
  #holders = 1;

  constructor(events: Dispatcher, parent: Internals) {
    const owner = scopeOf(parent);
    const outside = owner ? owner.#inside : [];
    this.child = isolate(parent.createChildContainer() as Internals, (build) => ambientScopes.run(outside, build));
    this.child.registerInstance(Dispatcher, events);
    this.events = events;
    this.base = owner?.base ?? parent;
    this.#inside = [this, ...(ambientScopes.get() ?? []).filter(({ child }) => child)];
    this.#owner = owner;
    owner?.hold();
    byChild.set(this.child, this);
  }

  run<Result>(work: () => Result): Result {
    return ambientScopes.run(this.#inside, work);
  }

  hold(): void {
    this.#holders++;
  }

  release(): void {
    const { child } = this;
    if (--this.#holders > 0 || !child) return;
    this.child = undefined;
    this.#inside = [];
    const disposing = disposeContainer(child, this.events);
    const releaseOwner = (): void => this.#owner?.release();
    if (disposing) void this.events.holdDrain(disposing.then(releaseOwner));
    else releaseOwner();
  }

  /** Keeps the child while a listener made from it is at work, as it is when nobody awaited the dispatch. */
  outlast(result: unknown): unknown {
    if (!this.child || !isThenable(result)) return result;
    // Adopted once, and handed on: a query builder starts its work at each call of `then`.
    const running = Promise.resolve(result);
    // A tick late, so that the dispatch's next listener still finds the child.
    const release = (): void => void Promise.resolve().then(() => this.release());
    this.hold();
    running.then(release, release);
    return running;
  }
}

/** The scope whose child this container is, or descends from. */
export function scopeOf(container: DependencyContainer): Scope | undefined {
  const { parent } = container as Internals;
  return byChild.get(container) ?? (parent && scopeOf(parent));
}

/** The dispatcher's scopes around the calling code that still have their child, innermost first. */
export function openScopes(events: Dispatcher): Scope[] {
  return ambientScopes.get()?.filter((scope) => scope.events === events && scope.child) ?? [];
}

/** The scope for a listener registered on `container`. A child that lacks that container's registrations will not do. */
export function scopeFor(events: Dispatcher, container: DependencyContainer): Scope | undefined {
  const scopes = ambientScopes.get();
  return (
    scopes?.find((scope) => scope.events === events && inheritsFrom(scope.child, container)) ??
    scopes?.find((scope) => scope.events === events && !scope.base.disposed && inheritsFrom(scope.base, container))
  );
}
