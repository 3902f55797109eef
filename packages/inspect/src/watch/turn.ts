import { AsyncLocalStorage } from 'node:async_hooks';
import type { DeliveryInfo, Dispatcher } from '@tidings/dispatcher';

/**
 * One listener's turn, as the code that it calls sees it. Timers keep it alive, so it holds neither the dispatch nor
 * the turn before it: through those, a chain of timers would keep all its past.
 */
export interface Turn {
  readonly events: Dispatcher;
  readonly dispatchId: string;
  readonly event: string;
  readonly listener: string;
}

// One for all traces and logs: before Node 24, each storage in use slows every promise in the process.
const storage = new AsyncLocalStorage<readonly Turn[]>();
const turns = new WeakMap<DeliveryInfo, Turn>();

/** The same object for everyone who watches the delivery. */
export function turnOf(events: Dispatcher, delivery: DeliveryInfo): Turn {
  const { dispatch, listener } = delivery;
  const turn = turns.get(delivery) ?? {
    events,
    dispatchId: dispatch.id,
    event: dispatch.event,
    listener: listener.name,
  };
  turns.set(delivery, turn);
  return turn;
}

export function currentTurn(events: Dispatcher): Turn | undefined {
  return storage.getStore()?.find((turn) => turn.events === events);
}

export function duringTurn(turn: Turn, work: () => void): void {
  const others = storage.getStore()?.filter(({ events }) => events !== turn.events) ?? [];
  storage.run([...others, turn], work);
}
