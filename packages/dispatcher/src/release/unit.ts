import type { UnitInfo } from '../deliver/interceptor.js';
import { captureContext, type Resume } from '../runtime/ambient.js';
import type { Booking } from './booking.js';

/** One call of `unitOfWork`. */
export class Unit implements UnitInfo {
  parent: Unit | undefined;
  /** Back to where the outermost unit was called: inside the request, outside the transaction. */
  resume: Resume | undefined;
  readonly bookings: Booking[] = [];
  state: 'open' | 'committed' | 'rolledBack' = 'open';

  constructor(parent: Unit | undefined) {
    this.parent = parent;
    this.resume = parent?.resume ?? captureContext();
  }

  /** Lets go of the units before it, or work that starts the next unit from inside the last would keep them all. */
  end(state: 'committed' | 'rolledBack'): void {
    this.state = state;
    this.parent = uncommitted(this.parent);
    this.resume = undefined;
  }

  get rolledBack(): boolean {
    return this.state === 'rolledBack' || !!this.parent?.rolledBack;
  }
}

/** A committed unit counts as its parent, or as none. */
export function uncommitted(unit: Unit | undefined): Unit | undefined {
  while (unit?.state === 'committed') unit = unit.parent;
  return unit;
}
