import type { DeliveryInfo, Dispatcher } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';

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

/** One turn for each dispatcher, shared by all its traces and logs. */
const ambientTurns = new Ambient<readonly Turn[]>('Tracing');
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
  return ambientTurns.get()?.find((turn) => turn.events === events);
}

export function duringTurn(turn: Turn, work: () => void): void {
  const others = ambientTurns.get()?.filter(({ events }) => events !== turn.events) ?? [];
  ambientTurns.run([...others, turn], work);
}
