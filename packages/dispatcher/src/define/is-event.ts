import { refuse } from '../errors/arguments.js';
import { covers, definitionFor } from './class-definition.js';
import { type AnyEvent, isDefinition, type PayloadOf } from './define-event.js';
import type { EventClass } from './event-class.js';

declare const checked: unique symbol;

/**
 * Without a mark, the compiler would conclude from `false` that no other event with the same type of payload is left.
 */
type Checked<Payload> = Payload extends null | undefined ? Payload : Payload & { readonly [checked]: true };

/** An event whose payload cannot be the given one is not among the listener's targets. */
type Heard<Event, Given> = [PayloadOf<Event>] extends [Given] ? Event : 'an event that this listener listens to';

/**
 * Whether a listener on a pattern or on several events has got this one, or a subclass of it. If so, its payload has that event's type. Ask
 * for each event, since an `else` narrows nothing. An event whose payload the listener cannot get does not compile.
 *
 * @example
 * events.on('order.*', (payload, context) => {
 *   if (isEvent(OrderPlaced, payload, context)) console.log(payload.orderId);
 * });
 */
export function isEvent<Event extends AnyEvent | EventClass, Given>(
  event: Event & NoInfer<Heard<Event, Given>>,
  payload: Given,
  context: { readonly event: string },
): payload is Given & Checked<PayloadOf<Event>>;
export function isEvent(event: AnyEvent | EventClass, _payload: unknown, context: { readonly event: string }): boolean {
  const definition = definitionFor(event);
  if (!isDefinition(definition)) refuse('The first argument of isEvent', 'an event definition or class', event);
  if (typeof context?.event !== 'string') refuse('The third argument of isEvent', "the listener's context", context);
  return covers(definition, context.event);
}
