import type { DeliveryInfo, DispatchInfo } from '@tidings/dispatcher';
import type { CallInfo } from '@tidings/dispatcher/integration';
import { endingOf } from '../watch/ending.js';
import { attemptOf, limitsOf } from '../watch/limits.js';
import type { Follower, Watcher } from '../watch/watch.js';
import { Recent } from './recent.js';
import type { Entry, Key } from './tree.js';

/** This listener of this event was seen to dispatch that event. */
export interface Cause {
  readonly event: string;
  readonly listener: string;
  readonly dispatched: string;
}

/** Writes down what happens, and forgets the oldest of it. */
export class Recording implements Watcher {
  readonly entries: Recent<Key, Entry>;
  readonly causes: Recent<string, Cause>;
  readonly #payloads: boolean;
  readonly #serials = new WeakMap<CallInfo, Key>();
  #lastSerial = 0;

  constructor(limit: number, maxCauses: number, payloads: boolean) {
    this.entries = new Recent(limit);
    this.causes = new Recent(maxCauses);
    this.#payloads = payloads;
  }

  dispatch({ event, id, payload, correlationId }: DispatchInfo, cause: CallInfo | undefined): Follower {
    if (cause) {
      const seen = { event: cause.event, listener: cause.listener, dispatched: event };
      this.causes.set(JSON.stringify(seen), seen);
    }
    const causedBy = cause && { ...cause };
    return this.#add(id, cause && this.#serials.get(cause), {
      kind: 'dispatch',
      event,
      dispatchId: id,
      outcome: 'running',
      ...(correlationId !== undefined && { correlationId }),
      ...(causedBy && { causedBy }),
      ...(this.#payloads && { payload }),
    });
  }

  turn(delivery: DeliveryInfo): Follower {
    const { dispatch, listener } = delivery;
    return this.#add(++this.#lastSerial, dispatch.id, {
      kind: 'delivery',
      event: dispatch.event,
      dispatchId: dispatch.id,
      listener: listener.name,
      delivery: listener.delivery,
      outcome: 'waiting',
      ...limitsOf(listener),
      ...attemptOf(delivery),
    });
  }

  #add(key: Key, parent: Key | undefined, node: Entry['node']): Follower {
    this.entries.set(key, { key, parent, node });
    return {
      start: (call) => {
        if (call) this.#serials.set(call, key);
        Object.assign(node, { outcome: 'running', startedAt: Date.now() });
      },
      end: (outcome, durationMs) => Object.assign(node, endingOf(outcome), durationMs !== undefined && { durationMs }),
    };
  }
}
