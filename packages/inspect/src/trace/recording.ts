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

/** The same, told apart from other listeners of that name. */
export interface ExactCause extends Cause {
  readonly listenerId: number | undefined;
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
  readonly exactCauses: Recent<string, ExactCause>;
  readonly origins: Recent<string, Origin>;
  readonly #events: Dispatcher;
  readonly #payloads: boolean;
  readonly #marks = new Marks();
  readonly #calls = new WeakMap<CallInfo, { readonly key: Key; readonly listenerId: number }>();
  #lastSerial = 0;

  constructor(events: Dispatcher, limit: number, maxCauses: number, payloads: boolean) {
    this.entries = new Recent(limit);
    this.causes = new Recent(maxCauses);
    this.exactCauses = new Recent(maxCauses);
    this.origins = new Recent(maxCauses);
    this.#events = events;
    this.#payloads = payloads;
  }

  dispatch({ event, id, payload, correlationId, unit }: DispatchInfo, cause: CallInfo | undefined): Follower {
    const call = cause && this.#calls.get(cause);
    if (cause) {
      const seen = { event: cause.event, listener: cause.listener, dispatched: event };
      this.causes.set(JSON.stringify(seen), seen);
      const exact = { ...seen, listenerId: call?.listenerId };
      this.exactCauses.set(JSON.stringify(exact), exact);
    } else {
      const origin = { dispatched: event, location: hasLocations(this.#events) ? callSite() : undefined };
      this.origins.set(JSON.stringify(origin), origin);
    }
    const causedBy = cause && { ...cause };
    const marks = this.#marks.around(unit, this.#events.surroundings().response);
    return this.#add(id, call?.key, marks, {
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
    const key = ++this.#lastSerial;
    const follower = this.#add(key, dispatch.id, [], {
      kind: 'delivery',
      event: dispatch.event,
      dispatchId: dispatch.id,
      listener: listener.name,
      delivery: listener.delivery,
      outcome: 'waiting',
      ...limitsOf(listener),
      ...attemptOf(delivery),
    });
    const start: Follower['start'] = (call) => {
      if (call) this.#calls.set(call, { key, listenerId: listener.id });
      follower.start?.(call);
    };
    return { start, end: follower.end };
  }

  clear(): void {
    this.entries.clear();
    this.causes.clear();
    this.exactCauses.clear();
    this.origins.clear();
  }

  #add(key: Key, parent: Key | undefined, marks: readonly Mark[], node: Entry['node']): Follower {
    const timing: Timing = { came: performance.now(), started: undefined, ended: undefined, marks };
    this.entries.set(key, { key, parent, node, timing });
    return {
      start: () => {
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
