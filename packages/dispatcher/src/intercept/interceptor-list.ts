import { refuse } from '../errors/arguments.js';
import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import type { Interceptor } from './interceptor.js';

const HOOKS = ['dispatch', 'deliver', 'skip', 'book', 'subscribe'] as const;

/** A dispatcher's interceptors. */
export class InterceptorList {
  /** Keyed by what undoes each, since one interceptor may be in use twice. */
  private readonly uses = new Map<() => void, Interceptor>();
  // These are replaced, never changed: a running dispatch still holds the old array.
  private onDelivery: readonly Interceptor[] | undefined;
  /** Those that only have `book` cost an event with only inline listeners nothing. */
  onInlineRoutes: readonly Interceptor[] | undefined;
  private onSubscribe: readonly Interceptor[] = [];

  /** Those that watch a dispatch on this route or, with no route, a stored delivery. */
  watching(route?: Route): readonly Interceptor[] | undefined {
    return route?.defers === false ? this.onInlineRoutes : this.onDelivery;
  }

  announceSubscription(subscription: Subscription): void {
    for (const interceptor of this.onSubscribe) interceptor.subscribe?.(subscription.info);
  }

  add(interceptor: Interceptor): () => void {
    const hooks = HOOKS.map((hook) => interceptor?.[hook]).filter((hook) => hook !== undefined);
    if (hooks.length === 0 || hooks.some((hook) => typeof hook !== 'function')) {
      refuse('An interceptor', `an object with at least one of the methods ${HOOKS.join(', ')}`, interceptor);
    }
    const undo = (): void => {
      this.uses.delete(undo);
      this.refresh();
    };
    this.uses.set(undo, interceptor);
    this.refresh();
    return undo;
  }

  private refresh(): void {
    const uses = [...this.uses.values()];
    const all = uses.filter(({ dispatch, deliver, skip, book }) => dispatch ?? deliver ?? skip ?? book);
    this.onDelivery = all.length > 0 ? all : undefined;
    this.onInlineRoutes = all.some(({ dispatch, deliver, skip }) => dispatch ?? deliver ?? skip) ? all : undefined;
    this.onSubscribe = uses.filter(({ subscribe }) => subscribe);
  }
}
