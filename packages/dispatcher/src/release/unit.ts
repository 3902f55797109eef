import type { UnitInfo } from '../deliver/interceptor.js';
import { captureContext, type Resume } from '../runtime/ambient.js';
import type { Booking } from './booking.js';

/** One call of `unitOfWork`. */
export class Unit implements UnitInfo {
  readonly parent: Unit | undefined;
  /** Back to where the outermost unit was called: inside the request, outside the transaction. */
  readonly resume: Resume;
  readonly bookings: Booking[] = [];
  state: 'open' | 'committed' | 'rolledBack' = 'open';

  constructor(parent: Unit | undefined) {
    this.parent = parent;
    this.resume = parent?.resume ?? captureContext();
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
