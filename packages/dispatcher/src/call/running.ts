import type { Delivery } from '../route/listener.js';

/** A delivery that is in progress or queued, as `running` shows it. */
export interface RunningDelivery {
  readonly event: string;
  readonly listener: string;
  readonly delivery: Delivery;
  /** `'queued'` waits for its turn, and `'retrying'` for the end of its back-off. */
  readonly state: 'running' | 'queued' | 'retrying';
  /** The listener's `context.id`. */
  readonly id: string;
  /** The attempt that it is making, or is about to make. */
  readonly attempt: number;
}
