import { refuse } from '../errors/arguments.js';
import type { Route } from '../route/route.js';
import type { Interceptor } from './interceptor.js';

const HOOKS = ['dispatch', 'deliver', 'skip', 'book'] as const;

/** A dispatcher's interceptors. */
export class Interceptors {
  /** Replaced, never mutated: a running dispatch still holds the old array. */
  #all: readonly Interceptor[] | undefined;
  #watchInline = false;

  /** Those that only follow bookings cost an event with only inline listeners nothing. */
  on(route: Route): readonly Interceptor[] | undefined {
    return this.#watchInline || route.defers ? this.#all : undefined;
  }

  add(interceptor: Interceptor): () => void {
    const hooks = HOOKS.map((hook) => interceptor?.[hook]).filter((hook) => hook !== undefined);
    if (hooks.length === 0 || hooks.some((hook) => typeof hook !== 'function')) {
      refuse('An interceptor', `an object with at least one of the methods ${HOOKS.join(', ')}`, interceptor);
    }
    this.#replace([...(this.#all ?? []), interceptor]);
    let added = true;
    return () => {
      const all = [...(this.#all ?? [])];
      if (added) all.splice(all.lastIndexOf(interceptor), 1);
      added = false;
      this.#replace(all);
    };
  }

  #replace(all: readonly Interceptor[]): void {
    this.#all = all.length > 0 ? all : undefined;
    this.#watchInline = all.some(({ dispatch, deliver, skip }) => dispatch ?? deliver ?? skip);
  }
}
