import type { Mutable } from './deep-readonly.js';
import { Copier } from './snapshot/copier.js';

/**
 * Copies a payload, or a part of one, into data that can be changed and has a type to match. Class instances are not
 * copied.
 *
 * @example
 * events.on(OrderPlaced, (order) => db.insert(orderLines).values(mutableCopy(order.lines)));
 */
export function mutableCopy<Value>(value: Value): Mutable<Value> {
  return new Copier('mutable').copy(value) as Mutable<Value>;
}
