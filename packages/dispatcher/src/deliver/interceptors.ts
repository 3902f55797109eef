import { refuse } from '../errors/arguments.js';
import type { Route } from '../route/route.js';
import type { Interceptor } from './interceptor.js';

const HOOKS = ['dispatch', 'deliver', 'skip', 'book', 'subscribe'] as const;

/** A dispatcher's interceptors. */
export class Interceptors {
  /** Keyed by what undoes each, since one interceptor may be in use twice. */
  readonly #uses = new Map<() => void, Interceptor>();
  /** Replaced, never mutated: a running dispatch still holds the old array. */
  all: readonly Interceptor[] | undefined;
  /** Those that only follow bookings cost an event with only inline listeners nothing. */
  watchInline = false;
  /** Those that have a `subscribe` hook, if any has. */
  onSubscribe: readonly Interceptor[] | undefined;

  on(route: Route): readonly Interceptor[] | undefined {
    return this.watchInline || route.defers ? this.all : undefined;
  }

  add(interceptor: Interceptor): () => void {
    const hooks = HOOKS.map((hook) => interceptor?.[hook]).filter((hook) => hook !== undefined);
    if (hooks.length === 0 || hooks.some((hook) => typeof hook !== 'function')) {
      refuse('An interceptor', `an object with at least one of the methods ${HOOKS.join(', ')}`, interceptor);
    }
    const undo = (): void => {
      this.#uses.delete(undo);
      this.#refresh();
    };
    this.#uses.set(undo, interceptor);
    this.#refresh();
    return undo;
  }

  #refresh(): void {
    const uses = [...this.#uses.values()];
    const all = uses.filter(({ dispatch, deliver, skip, book }) => dispatch ?? deliver ?? skip ?? book);
    const onSubscribe = uses.filter(({ subscribe }) => subscribe);
    this.onSubscribe = onSubscribe.length > 0 ? onSubscribe : undefined;
    this.all = all.length > 0 ? all : undefined;
    this.watchInline = all.some(({ dispatch, deliver, skip }) => dispatch ?? deliver ?? skip);
  }
}
