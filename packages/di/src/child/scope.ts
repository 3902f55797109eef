import { Dispatcher, type ResponseInfo, TidingsError } from '@tidings/dispatcher';
import { Ambient, foreignContextAdvice, isThenable, keepForRequest } from '@tidings/dispatcher/integration';
import type { DependencyContainer } from 'tsyringe';
import { disposeContainer } from './dispose.js';
import { type Internals, inheritsFrom } from './internals.js';
import { isolate } from './isolate.js';

/** Innermost first, and of all dispatchers. */
export const ambientScopes = new Ambient<readonly Scope[]>('withChildContainer', (scopes, owner) =>
  scopes.filter((scope) => scope.joinRequest(owner)),
);

const byChild = new WeakMap<DependencyContainer, Scope>();

/** The children that `requestContainer` has made. They are found by their request, since no call encloses them. */
const requestScopes = new WeakMap<ResponseInfo, Scope>();

/** A child container, disposed when the last of its holders lets go. */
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
  #working = false;
  /** The request that it belongs to. `adopted` means that the child was opened before that request's adapter. */
  #request: { readonly response: ResponseInfo; readonly adopted: boolean; open: boolean } | undefined;
  #forget: (() => void) | undefined;

  constructor(events: Dispatcher, parent: Internals) {
    const owner = scopeOf(parent);
    const outside = owner ? owner.#inside : [];
    this.child = isolate(parent.createChildContainer() as Internals, (build) => ambientScopes.run(outside, build));
    this.child.registerInstance(Dispatcher, events);
    this.events = events;
    this.base = owner?.base ?? parent;
    this.#inside = [this, ...scopesAround(events).filter(({ child }) => child)];
    this.#owner = owner;
    owner?.hold();
    byChild.set(this.child, this);
  }

  /** Runs the work of `withChildContainer`, and lets go of the child after it. */
  async run<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    this.#forget = keepForRequest(ambientScopes, this.#inside);
    this.#working = true;
    try {
      // Awaited inside the scope, since a lazy query starts only then.
      return await ambientScopes.run(this.#inside, async () => work());
    } finally {
      this.#working = false;
      this.release();
    }
  }

  /** Keeps the child until the response has finished. */
  holdFor(response: ResponseInfo, { adopted } = { adopted: false }): void {
    const request = { response, adopted, open: true };
    this.#request = request;
    this.hold();
    response.onFinish(() => {
      request.open = false;
      this.release();
    });
  }

  /** A request starts inside this scope. Returns whether that may use it: not if it is over, or another request's. */
  joinRequest(owner: 'unknown' | 'another request'): boolean {
    const { response } = this.events.surroundings();
    const request = this.#request;
    if (!response || response === request?.response) return owner === 'unknown';
    // A call that is still at work around several requests, as in a test, serves one after another.
    const isFree = owner === 'unknown' && this.child && (!request || (this.#working && !request.open));
    if (isFree) {
      this.holdFor(response, { adopted: true });
      return true;
    }
    // It was opened before the adapter, so this request has had one too, which the async context has lost.
    if (request ? request.adopted : owner === 'unknown') this.#reportLoss();
    this.#request ??= { response, adopted: false, open: false };
    return false;
  }

  #reportLoss(): void {
    const message =
      "A request reached the afterResponse adapter in a child container that has ended or is another request's, and goes " +
      'on without it. If withChildContainer is middleware, mount the adapter before it, or use requestContainer. ' +
      foreignContextAdvice;
    this.events.report(new TidingsError('TIDINGS_FOREIGN_CONTEXT', message), {
      event: '**',
      listener: 'withChildContainer',
    });
  }

  hold(): void {
    this.#holders++;
  }

  release(): void {
    const { child } = this;
    if (--this.#holders > 0 || !child) return;
    this.child = undefined;
    this.#inside = [];
    this.#forget?.();
    this.#forget = undefined;
    const disposing = disposeContainer(child, this.events);
    const releaseOwner = (): void => this.#owner?.release();
    if (disposing) void this.events.holdDrain(disposing.then(releaseOwner));
    else releaseOwner();
  }

  /** Keeps the child while a listener made from it is at work, as it is when nobody awaited the dispatch, until its timeout. */
  outlast(result: unknown, timeout: AbortSignal | undefined): unknown {
    if (!this.child || !isThenable(result)) return result;
    // Adopted once, and handed on: a query builder starts its work at each call of `then`.
    const running = Promise.resolve(result);
    // A tick late, so that the dispatch's next listener still finds the child.
    const release = (): void => void Promise.resolve().then(() => this.release());
    this.hold();
    (timeout
      ? Promise.race([running, new Promise((abort) => timeout.addEventListener('abort', abort))])
      : running
    ).then(release, release);
    return running;
  }
}

/** The scope whose child this container is, or descends from. */
export function scopeOf(container: DependencyContainer): Scope | undefined {
  const { parent } = container as Internals;
  return byChild.get(container) ?? (parent && scopeOf(parent));
}

const NONE: readonly Scope[] = [];
let hasRequestScopes = false;

export function openRequestScope(events: Dispatcher, parent: Internals, response: ResponseInfo): Scope {
  const scope = new Scope(events, parent);
  scope.holdFor(response);
  scope.release();
  requestScopes.set(response, scope);
  hasRequestScopes = true;
  return scope;
}

/** The scopes of all dispatchers around the calling code, innermost first, then this dispatcher's `requestContainer`. */
export function scopesAround(events: Dispatcher): readonly Scope[] {
  const scopes = ambientScopes.get() ?? NONE;
  const response = hasRequestScopes && events.surroundings().response;
  const ofRequest = response && requestScopes.get(response);
  return ofRequest && !scopes.includes(ofRequest) ? [...scopes, ofRequest] : scopes;
}

/** The dispatcher's scopes around the calling code that still have their child, innermost first. */
export function openScopes(events: Dispatcher): Scope[] {
  return scopesAround(events).filter((scope) => scope.events === events && scope.child);
}

/** The scope for a listener registered on `container`. A child that lacks that container's registrations will not do. */
export function scopeFor(events: Dispatcher, container: DependencyContainer): Scope | undefined {
  const scopes = scopesAround(events);
  return scopes.length === 0 ? undefined : chooseScope(scopes, events, container);
}

function chooseScope(scopes: readonly Scope[], events: Dispatcher, container: DependencyContainer): Scope | undefined {
  return (
    scopes.find((scope) => scope.events === events && inheritsFrom(scope.child, container)) ??
    scopes.find((scope) => scope.events === events && !scope.base.disposed && inheritsFrom(scope.base, container))
  );
}
