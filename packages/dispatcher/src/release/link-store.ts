import type { Services } from '../deliver/dispatch.js';
import { Observer } from '../deliver/observer.js';
import { refuse } from '../errors/arguments.js';
import { TidingsError } from '../errors/tidings-error.js';
import type { Router } from '../route/router.js';
import type { DurableStore, StoreLink } from './durable.js';
import type { Later } from './later.js';

export function linkStore(store: DurableStore, later: Later, router: Router, services: Services): StoreLink {
  if (!store?.book || !store.keep) refuse('A store', 'an object with book and keep methods', store);
  if (later.store)
    throw new TidingsError('TIDINGS_OUTBOX_OPEN', 'This dispatcher has an open outbox. Close that first.');
  later.store = store;
  return {
    async deliver(stored) {
      const { event, id, payload, listener } = stored;
      const subscription =
        router.durable.get(listener) ?? refuse('A stored listener', 'subscribed as durable', listener);
      const dispatch = { event, id, payload, unit: undefined };
      const { all } = services.interceptors;
      const interception = all && new Observer(all, dispatch, services.report).delivery(subscription);
      return later.deliverStored(stored, subscription, dispatch, interception);
    },
    detach() {
      if (later.store === store) later.store = undefined;
    },
  };
}
