import { type EventContext, quote, TidingsError } from '@tidings/dispatcher';
import { type MethodKey, methodName } from '../declare/declarations.js';

export function unresolved(
  listener: string,
  context: EventContext,
  reason: string,
  options?: ErrorOptions,
): TidingsError {
  const message = `Listener ${quote(listener)} of ${quote(context.event)} could not be resolved. ${reason}`;
  return new TidingsError('TIDINGS_UNRESOLVED_LISTENER', message, options);
}

export function reasonOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : 'Its constructor or factory threw; see the cause.';
}

/** Returns a function that calls the listener's method on an instance, or says that there is none and what to do. */
export function methodCaller(
  key: MethodKey,
  name: string,
  advice: string,
): (instance: unknown, payload: unknown, context: EventContext) => unknown {
  return (instance, payload, context) => {
    const method = (instance as Record<MethodKey, unknown> | null | undefined)?.[key];
    if (typeof method === 'function') return method.call(instance, payload, context);
    throw unresolved(name, context, `What the container gave has no method ${quote(methodName(key))}. ${advice}`);
  };
}
