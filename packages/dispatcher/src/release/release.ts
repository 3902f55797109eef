import type { Activity } from '../deliver/activity.js';
import { type Booking, runInOrder } from './booking.js';
import type { Unit } from './unit.js';

/**
 * Passes bookings outwards from `unit` to the first one that is still open. With none left they are free, and each goes
 * to its moment. Returns a promise if some of them run now.
 */
export function release(bookings: Booking[], unit: Unit | undefined, activity: Activity): Promise<void> | undefined {
  for (; unit; unit = unit.parent) {
    if (unit.state === 'rolledBack') bookings = rollBack(bookings);
    if (unit.state !== 'open') continue;
    for (const booking of bookings) unit.bookings.push(booking);
    return undefined;
  }

  const now: Booking[] = [];
  const background: Booking[] = [];
  for (const booking of bookings) {
    const { delivery, due, place } = booking;
    if (delivery === 'afterCommit' || due) now.push(booking);
    else if (delivery === 'durable') booking.settle({ status: 'stored' });
    else if (delivery === 'afterRollback') booking.settle({ status: 'dropped', reason: 'notRolledBack' });
    else ((delivery === 'afterResponse' && place.response?.bookings) || background).push(booking);
  }
  if (background.length > 0) void activity.during(() => nextTurn().then(() => runInOrder(background)));
  return now.length > 0 ? activity.during(() => runInOrder(now)) : undefined;
}

function rollBack(bookings: Booking[]): Booking[] {
  for (const booking of bookings) {
    if (booking.delivery === 'afterRollback') booking.due = true;
    else booking.settle({ status: 'dropped', reason: 'rolledBack' });
  }
  return bookings.filter(({ due }) => due);
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve()));
}
