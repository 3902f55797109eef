import { refuse } from '../errors/arguments.js';
import { aDelay } from '../route/durable-options.js';
import type { Subscription } from '../route/subscription.js';
import { catchRejection } from '../runtime/thenable.js';

/** What a store needs to know of a job, besides its delivery. */
export interface JobTerms {
  /** What the listener's `key` gave. Jobs of one key run one at a time, in order. */
  readonly key: string | undefined;
  readonly delaySeconds: number;
  /** The event's `version`. */
  readonly version: number;
  /** Whether the event is an instance of an event class, which is then the payload. */
  readonly isInstance?: boolean | undefined;
  /** Rises in the order in which dispatches began. A nested dispatch ends, and is kept, before the one around it. */
  readonly sequence: number;
}

/** Asks the listener's `key` and `delaySeconds`. A failure here fails the dispatch. */
export function keyAndDelayOf(subscription: Subscription, payload: unknown): Pick<JobTerms, 'key' | 'delaySeconds'> {
  const { key: keyOf, delaySeconds: delay = 0 } = subscription.durable ?? {};
  const key: unknown = keyOf?.(payload);
  const delaySeconds: unknown = typeof delay === 'function' ? delay(payload) : delay;
  // A promise is refused below, which is all that its caller needs to hear.
  for (const result of [key, delaySeconds]) catchRejection(result, () => {});
  if (keyOf && typeof key !== 'string') refuse(`The key of durable ${subscription}`, 'a string', key);
  if (!aDelay[1](delaySeconds)) refuse(`The delaySeconds of durable ${subscription}`, aDelay[0], delaySeconds);
  return { key: key as string | undefined, delaySeconds: delaySeconds as number };
}
