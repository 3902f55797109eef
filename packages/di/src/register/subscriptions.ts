import { type Dispatcher, type Listener, quote } from '@tidings/dispatcher';
import { listenerAliases } from '@tidings/dispatcher/integration';
import { declarationsOf, type MethodKey, methodName } from '../declare/declarations.js';
import { type Class, lineageOf, nameOf } from '../declare/listener-class.js';
import { announceSubscribed } from '../runtime/announce.js';

/** Where listeners get their instances: a tsyringe container, the user's `resolve`, or one instance. */
export interface Source {
  /** Registrations with the same identity share their subscriptions. */
  readonly identity: object;
  listenerFor(type: Class, key: MethodKey, name: string): Listener;
}

/** The listeners of one class on one dispatcher and source, shared by the registrations that name the class. */
interface Subscription {
  holders: number;
  readonly unsubscribes: readonly (() => void)[];
}

type Subscriptions = Map<Class, Subscription>;

const byDispatcher = new WeakMap<Dispatcher, Map<object, Subscriptions>>();

/** The identities of the sources that have listeners on the dispatcher. */
export function sourcesOf(events: Dispatcher): object[] {
  return [...(byDispatcher.get(events)?.keys() ?? [])];
}

export function classesOf(events: Dispatcher, identity: object): Class[] {
  return [...(byDispatcher.get(events)?.get(identity)?.keys() ?? [])];
}

/**
 * Subscribes those of the classes that are not subscribed yet, all or none. The function that it returns lets go of
 * them; a class is unsubscribed when its last holder has.
 */
export function holdClasses(events: Dispatcher, classes: readonly { source: Source; type: Class }[]): () => void {
  const bySource = byDispatcher.get(events) ?? new Map<object, Subscriptions>();
  const held: { identity: object; type: Class; subscription: Subscription }[] = [];
  events.addSubscriber({
    subscribe(on): void {
      for (const { source, type } of classes) {
        const known = bySource.get(source.identity)?.get(type);
        const subscription = known ?? { holders: 0, unsubscribes: subscribeClass(events, on, source, type) };
        held.push({ identity: source.identity, type, subscription });
      }
    },
  });
  for (const { identity, type, subscription } of held) {
    subscription.holders++;
    const subscriptions: Subscriptions = bySource.get(identity) ?? new Map();
    byDispatcher.set(events, bySource.set(identity, subscriptions.set(type, subscription)));
  }

  return (): void => {
    for (const { identity, type, subscription } of held.splice(0)) {
      if (--subscription.holders > 0) continue;
      const subscriptions = bySource.get(identity);
      if (subscriptions?.delete(type) && subscriptions.size === 0) bySource.delete(identity);
      for (const unsubscribe of subscription.unsubscribes) unsubscribe();
    }
  };
}

function subscribeClass(events: Dispatcher, on: Dispatcher['on'], source: Source, type: Class): (() => void)[] {
  return [...declarationsOf(type)].flatMap(([key, declarations]) => {
    const method = `${nameOf(type)}.${methodName(key)}`;
    if (!(key in type.prototype)) {
      throw new TypeError(
        `@On on a class needs the method ${quote(method)}. Add it (a field will not do), or move @On to a method.`,
      );
    }
    return declarations.map((declaration) => {
      const { target, options } = declaration;
      const listener = source.listenerFor(type, key, options.name ?? method);
      Object.assign(listener, { [listenerAliases]: aliasesOf(type, key) });
      // A durable listener's name keys stored jobs, which renaming a class must not orphan: it gets no default.
      const name = options.name ?? (options.delivery === 'durable' ? undefined : method);
      try {
        const unsubscribe = on(target, listener, { ...options, name });
        announceSubscribed(declaration, events);
        return unsubscribe;
      } catch (error) {
        // The stack leads to the bootstrap, far from the decorator that has to change.
        throw error instanceof TypeError
          ? new TypeError(`@On of ${quote(method)}: ${error.message}`, { cause: error })
          : error;
      }
    });
  });
}

/** `before` and `after` may name a listener by its class, a base class, or its method. */
function aliasesOf(type: Class, key: MethodKey): unknown[] {
  // By descriptor: a binding decorator makes the method a getter, which expects an instance.
  return lineageOf(type).flatMap((level) =>
    [level, Object.getOwnPropertyDescriptor(level.prototype, key)?.value ?? []].flat(),
  );
}
