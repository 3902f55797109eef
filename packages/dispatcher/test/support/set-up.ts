import { Dispatcher, type DispatcherOptions, type Listener, type ListenerOptions } from '@tidings/dispatcher';

export const EVENT = 'order.placed';

/** A dispatcher, with a record of the listeners that ran and of what reached `onError`. */
export function setUp(options: DispatcherOptions = {}) {
  const ran: string[] = [];
  const reported: { error: unknown; event: string; listener: string }[] = [];
  const events = new Dispatcher({ onError: (error, site) => reported.push({ error, ...site }), ...options });

  /** A listener that records its label and then does `body`. */
  const note =
    (label: string, body?: Listener): Listener =>
    (payload, context) => {
      ran.push(label);
      return body?.(payload, context);
    };
  /** Subscribes such a listener to `EVENT`, under that name. */
  const add = (name: string, options: ListenerOptions = {}, body?: Listener) =>
    events.on(EVENT, note(name, body), { name, ...options });
  const names = (event?: string) => events.listeners(event).map(({ name }) => name);

  return { events, ran, reported, note, add, names };
}

/** The two ways to dispatch, in one shape, for the rules that they share. */
export const WAYS = [
  {
    way: 'dispatch',
    send: (events: Dispatcher, event: unknown = EVENT, input?: unknown) => events.dispatch(event as string, input),
  },
  {
    way: 'dispatchSync',
    send: async (events: Dispatcher, event: unknown = EVENT, input?: unknown) =>
      events.dispatchSync(event as string, input),
  },
];
