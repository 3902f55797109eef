import { type Dispatcher, type EventContext, type Listener, quote, TidingsError } from '@tidings/dispatcher';
import type { DependencyContainer, InjectionToken } from 'tsyringe';
import { openScopes, scopeFor } from '../child/scope.js';
import { type MethodKey, methodName } from '../declare/declarations.js';
import type { Class } from '../declare/listener-class.js';
import { builtSingleton } from './built-singleton.js';
import { checkTypeInformation, lacksTypeInformation } from './type-information.js';

type Instance = Record<MethodKey, unknown> | null | undefined;

const SUPPLY_TYPES =
  'tsyringe lacks the types of constructor parameters, which tsx and esbuild never emit. Mark the class @injectable() ' +
  'and give it a constructor of its own with @inject(...) on every parameter, or register it with useFactory.';

const OUTSIDE_CHILD =
  "It was not resolved from the child of withChildContainer, which does not descend from the listener's container. " +
  'Give withChildContainer the container that registerListeners got.';

/**
 * A listener that asks the container for an instance at each turn and calls its method. It keeps no instance, so the
 * container's lifecycle alone decides, and it hands the method's result on, so a synchronous one stays so.
 */
export function resolvingListener(
  events: Dispatcher,
  container: DependencyContainer,
  type: Class,
  key: MethodKey,
  name: string,
): Listener<unknown> {
  let checked = false;

  function resolveFrom(source: DependencyContainer, context: EventContext): Instance {
    try {
      if (!checked) {
        checkTypeInformation(source, type);
        checked = true;
      }
      return source.resolve(type as InjectionToken<Instance>);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : 'Its constructor or factory threw; see the cause.';
      const lines = [reason];
      if (lacksTypeInformation(reason)) lines.push(SUPPLY_TYPES);
      else if (openScopes(events).length > 0 && !scopeFor(events, container)?.child) lines.push(OUTSIDE_CHILD);
      throw unresolved(name, context, lines.join('\n'), { cause });
    }
  }

  return (payload, context): unknown => {
    const scope = scopeFor(events, container);
    const instance = scope
      ? resolveFrom(scope.child ?? scope.base, context)
      : (builtSingleton(container, type) as Instance) || resolveFrom(container, context);
    const method = instance?.[key];
    if (typeof method === 'function') {
      const result: unknown = method.call(instance, payload, context);
      return scope ? scope.outlast(result) : result;
    }
    throw unresolved(
      name,
      context,
      `What the container gave has no method ${quote(methodName(key))}. ` +
        'Check the provider of the class: a factory must return the instance, not a promise of it.',
    );
  };
}

function unresolved(listener: string, context: EventContext, reason: string, options?: ErrorOptions): TidingsError {
  return new TidingsError(
    'TIDINGS_UNRESOLVED_LISTENER',
    `Listener ${quote(listener)} of ${quote(context.event)} could not be resolved. ${reason}`,
    options,
  );
}
