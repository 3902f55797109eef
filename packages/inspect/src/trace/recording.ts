import type { DeliveryInfo, Dispatcher, DispatchInfo } from '@tidings/dispatcher';
import type { CallInfo } from '@tidings/dispatcher/integration';
import { callSite, type SourceLocation } from '../flow/call-site.js';
import { hasLocations } from '../flow/locations.js';
import { endingOf } from '../watch/ending.js';
import { attemptOf, limitsOf } from '../watch/limits.js';
import type { Follower, Watcher } from '../watch/watch.js';
import { Recent } from './recent.js';
import { type Mark, Marks, type Timing } from './timing.js';
import type { Entry, Key } from './tree.js';

/** This listener of this event was seen to dispatch that event. */
export interface Cause {
  readonly event: string;
  readonly listener: string;
  readonly dispatched: string;
}

/** This event was dispatched outside any listener: from this line, if `captureLocations` was on. */
export interface Origin {
  readonly dispatched: string;
  readonly location: SourceLocation | undefined;
}

/** Writes down what happens, and forgets the oldest of it. */
export class Recording implements Watcher {
  readonly entries: Recent<Key, Entry>;
  readonly causes: Recent<string, Cause>;
  readonly origins: Recent<string, Origin>;
  readonly #events: Dispatcher;
  readonly #payloads: boolean;
  readonly #marks = new Marks();
  readonly #serials = new WeakMap<CallInfo, Key>();
  #lastSerial = 0;

  constructor(events: Dispatcher, limit: number, maxCauses: number, payloads: boolean) {
    this.entries = new Recent(limit);
    this.causes = new Recent(maxCauses);
    this.origins = new Recent(maxCauses);
    this.#events = events;
    this.#payloads = payloads;
  }

  dispatch({ event, id, payload, correlationId, unit }: DispatchInfo, cause: CallInfo | undefined): Follower {
    if (cause) {
      const seen = { event: cause.event, listener: cause.listener, dispatched: event };
      this.causes.set(JSON.stringify(seen), seen);
    } else {
      const origin = { dispatched: event, location: hasLocations(this.#events) ? callSite() : undefined };
      this.origins.set(JSON.stringify(origin), origin);
    }
    const causedBy = cause && { ...cause };
    const marks = this.#marks.around(unit, this.#events.surroundings().response);
    return this.#add(id, cause && this.#serials.get(cause), marks, {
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
    return this.#add(++this.#lastSerial, dispatch.id, [], {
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

  #add(key: Key, parent: Key | undefined, marks: readonly Mark[], node: Entry['node']): Follower {
    const timing: Timing = { came: performance.now(), started: undefined, ended: undefined, marks };
    this.entries.set(key, { key, parent, node, timing });
    return {
      start: (call) => {
        if (call) this.#serials.set(call, key);
        timing.started = performance.now();
        Object.assign(node, { outcome: 'running', startedAt: Date.now() });
      },
      end: (outcome, durationMs) => {
        timing.ended = performance.now();
        Object.assign(node, endingOf(outcome), durationMs !== undefined && { durationMs });
      },
    };
  }
}
