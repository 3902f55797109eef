import type { DeliveryInfo, DispatchInfo } from '@tidings/dispatcher';
import { endingOf } from '../watch/ending.js';
import type { Turn } from '../watch/turn.js';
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
  readonly #serials = new WeakMap<Turn, number>();
  #lastSerial = 0;

  constructor(limit: number, maxCauses: number, payloads: boolean) {
    this.entries = new Recent(limit);
    this.causes = new Recent(maxCauses);
    this.#payloads = payloads;
  }

  dispatch({ event, id, payload }: DispatchInfo, cause: Turn | undefined): Follower {
    if (cause) {
      const seen = { event: cause.event, listener: cause.listener, dispatched: event };
      this.causes.set(JSON.stringify(seen), seen);
    }
    const causedBy = cause && { dispatchId: cause.dispatchId, event: cause.event, listener: cause.listener };
    return this.#add(id, cause && this.#serials.get(cause), {
      kind: 'dispatch',
      event,
      dispatchId: id,
      outcome: 'running',
      ...(causedBy && { causedBy }),
      ...(this.#payloads && { payload }),
    });
  }

  turn({ listener: { delivery } }: DeliveryInfo, turn: Turn): Follower {
    const { event, dispatchId, listener } = turn;
    const serial = ++this.#lastSerial;
    this.#serials.set(turn, serial);
    return this.#add(serial, dispatchId, {
      kind: 'delivery',
      event,
      dispatchId,
      listener,
      delivery,
      outcome: 'waiting',
    });
  }

  #add(key: Key, parent: Key | undefined, node: Entry['node']): Follower {
    this.entries.set(key, { key, parent, node });
    return {
      start: () => Object.assign(node, { outcome: 'running', startedAt: Date.now() }),
      end: (outcome, durationMs) => Object.assign(node, endingOf(outcome), durationMs !== undefined && { durationMs }),
    };
  }
}
