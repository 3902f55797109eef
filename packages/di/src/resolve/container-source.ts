import { type Dispatcher, type EventContext, type Listener } from '@tidings/dispatcher';
import { attemptSignal, foreignContextAdvice } from '@tidings/dispatcher/integration';
import type { DependencyContainer, InjectionToken } from 'tsyringe';
import { openScopes, scopeFor } from '../child/scope.js';
import { type MethodKey } from '../declare/declarations.js';
import type { Class } from '../declare/listener-class.js';
import type { Source } from '../register/subscriptions.js';
import { builtSingleton } from './built-singleton.js';
import { methodCaller, reasonOf, unresolved } from './call-method.js';
import { checkTypeInformation, lacksTypeInformation } from './type-information.js';

export const SUPPLY_TYPES =
  'tsyringe lacks the types of constructor parameters, which tsx and esbuild never emit. Mark the class @injectable() ' +
  'and give it a constructor of its own with @inject(...) on every parameter, or register it with useFactory.';

const OUTSIDE_CHILD =
  "It was not resolved from the child of withChildContainer, which does not descend from the listener's container. " +
  'Give withChildContainer the container that registerListeners got.';

const AFTER_CHILD = `The child container around it has been disposed. Await the dispatch while the child is open. ${foreignContextAdvice}`;

export function containerSource(events: Dispatcher, container: DependencyContainer): Source {
  return {
    identity: container,
    listenerFor: (type, key, name) => resolvingListener(events, container, type, key, name),
  };
}

/**
 * A listener that asks the container for an instance at each turn and calls its method. It keeps no instance, so the
 * container's lifecycle alone decides, and it hands the method's result on, so a synchronous one stays so.
 */
function resolvingListener(
  events: Dispatcher,
  container: DependencyContainer,
  type: Class,
  key: MethodKey,
  name: string,
): Listener<unknown> {
  const call = methodCaller(
    key,
    name,
    'Check the provider of the class: a factory must return the instance, not a promise of it.',
  );
  let checked = false;

  function resolveFrom(source: DependencyContainer, context: EventContext): unknown {
    try {
      if (!checked) {
        checkTypeInformation(source, type);
        checked = true;
      }
      return source.resolve(type as InjectionToken<unknown>);
    } catch (cause) {
      const reason = reasonOf(cause);
      const lines = [reason];
      if (lacksTypeInformation(reason)) lines.push(SUPPLY_TYPES);
      else if (openScopes(events).length > 0 && !scopeFor(events, container)?.child) lines.push(OUTSIDE_CHILD);
      else if (source === scopeFor(events, container)?.base) lines.push(AFTER_CHILD);
      throw unresolved(name, context, lines.join('\n'), { cause });
    }
  }

  return (payload, context): unknown => {
    const scope = scopeFor(events, container);
    if (!scope) return call(builtSingleton(container, type) || resolveFrom(container, context), payload, context);
    const result = call(resolveFrom(scope.child ?? scope.base, context), payload, context);
    // A listener with no timeout of its own may be inside another's attempt.
    const timeout = attemptSignal();
    return scope.outlast(result, timeout && timeout === context.signal ? timeout : undefined);
  };
}
