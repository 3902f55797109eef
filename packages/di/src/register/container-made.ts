import 'reflect-metadata';
import { Dispatcher, quote, TidingsError } from '@tidings/dispatcher';
import { inject, injectable } from 'tsyringe';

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

const allowances = new WeakMap<Dispatcher, () => void>();
const created = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')?.channel('tidings:dispatcher');
created?.subscribe((message) => {
  if (isContainerBuilding) refuseUntilWired((message as { events: Dispatcher }).events);
  isContainerBuilding = false;
});

/** It is meant to be used once it has a listener or an interceptor, such as a test's recorder, or is registered. */
function refuseUntilWired(events: Dispatcher): void {
  const allow = (): void => {
    remove();
    Reflect.deleteProperty(events, 'use');
  };
  const remove = events.use({
    subscribe: allow,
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

export function allowDispatching(events: Dispatcher): void {
  allowances.get(events)?.();
  allowances.delete(events);
}
