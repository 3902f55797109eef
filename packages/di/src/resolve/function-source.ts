import { isThenable } from '@tidings/dispatcher/integration';
import type { Source } from '../register/subscriptions.js';
import { methodCaller, reasonOf, unresolved } from './call-method.js';

/** Gives the instance of a listener class, or a promise of it. */
// biome-ignore lint/suspicious/noExplicitAny: containers take classes as `new (...args: any[]) => T`
export type Resolve = (type: new (...parameters: any[]) => object) => unknown;

/** Listeners that ask `resolve` for an instance at each turn. They are synchronous if it and the method are. */
export function functionSource(resolve: Resolve): Source {
  return {
    identity: resolve,
    listenerFor(type, key, name) {
      const call = methodCaller(key, name, 'The resolve function must return the instance, or a promise of it.');
      return (payload, context) => {
        const fail = (cause: unknown): never => {
          throw unresolved(name, context, reasonOf(cause), { cause });
        };
        let instance: unknown;
        try {
          instance = resolve(type as Parameters<Resolve>[0]);
        } catch (cause) {
          fail(cause);
        }
        if (!isThenable(instance)) return call(instance, payload, context);
        return Promise.resolve(instance).then((resolved) => call(resolved, payload, context), fail);
      };
    },
  };
}

/** Listeners on an object that the user has built. */
export function instanceSource(instance: object): Source {
  return {
    identity: instance,
    listenerFor(_, key, name) {
      const call = methodCaller(key, name, 'Do not remove it from the instance that registerListeners was given.');
      return (payload, context) => call(instance, payload, context);
    },
  };
}
