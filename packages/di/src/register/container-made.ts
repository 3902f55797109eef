import 'reflect-metadata';
import { Dispatcher, quote, TidingsError } from '@tidings/dispatcher';
import { inject, injectable } from 'tsyringe';
import { channels } from '../runtime/channels.js';

// Asked for a `Dispatcher` that nobody has registered, tsyringe builds an empty one, whose events would vanish. So it is
// told to pass these options, which mark the dispatcher that is announced next as the container's own work.
let isContainerBuilding = false;

class ContainerOptions {
  constructor() {
    isContainerBuilding = true;
  }
}
inject(ContainerOptions)(Dispatcher, undefined as never, 0);
injectable()(Dispatcher);

/** A dispatcher of the container's making that is in use, and that `registerListeners` has not seen. */
let lastSubscribedTo: WeakRef<Dispatcher> | undefined;
const allowances = new WeakMap<Dispatcher, () => void>();
const created = channels?.channel('tidings:dispatcher');
created?.subscribe((message) => {
  if (isContainerBuilding) refuseUntilWired((message as { events: Dispatcher }).events);
  isContainerBuilding = false;
});

/** Refuses its dispatches until it is registered, or gets a listener or an interceptor, such as a test's recorder. */
function refuseUntilWired(events: Dispatcher): void {
  const allow = (): void => {
    remove();
    Reflect.deleteProperty(events, 'use');
  };
  const remove = events.use({
    subscribe(): void {
      allow();
      lastSubscribedTo = new WeakRef(events);
    },
    dispatch({ event }): never {
      throw new TidingsError(
        'TIDINGS_NOT_REGISTERED',
        `Event ${quote(event)} was dispatched on an empty dispatcher that tsyringe made, since none was registered. ` +
          'Call registerListeners before you resolve a service that injects the Dispatcher, and again after container.reset().',
      );
    },
  });
  events.use = (interceptor) => {
    allow();
    return events.use(interceptor);
  };
  allowances.set(events, allow);
}

/**
 * For a container that gets its first dispatcher. If a service has already subscribed to an empty one, that no longer
 * refuses dispatches, so the mistake is reported here.
 */
export function reportEarlySubscriber(events: Dispatcher): void {
  const other = lastSubscribedTo?.deref();
  lastSubscribedTo = undefined;
  if (!other || other === events) return;
  const message =
    'A service has subscribed to an empty dispatcher that tsyringe made, and no event passes between that one and this. ' +
    'Call registerListeners before you resolve a service that injects the Dispatcher.';
  events.report(new TidingsError('TIDINGS_NOT_REGISTERED', message), { event: '**', listener: 'registerListeners' });
}

export function allowDispatching(events: Dispatcher): void {
  if (lastSubscribedTo?.deref() === events) lastSubscribedTo = undefined;
  allowances.get(events)?.();
  allowances.delete(events);
}
