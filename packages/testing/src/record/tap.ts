import type { Dispatcher, DispatchInfo } from '@tidings/dispatcher';

export interface Watcher {
  fakes(event: string): boolean;
  see(dispatch: DispatchInfo, faked: boolean): void;
}

interface Tap {
  readonly watchers: Set<Watcher>;
  readonly remove: () => void;
}

// One interceptor serves all of a dispatcher's recorders. With one each, a fake would hide events from later ones.
const taps = new WeakMap<Dispatcher, Tap>();

/** Shows the watcher every dispatch until the result is called. */
export function watch(events: Dispatcher, watcher: Watcher): () => void {
  const tap = taps.get(events) ?? install(events);
  tap.watchers.add(watcher);
  return () => {
    if (!tap.watchers.delete(watcher) || tap.watchers.size > 0) return;
    tap.remove();
    taps.delete(events);
  };
}

function install(events: Dispatcher): Tap {
  const watchers = new Set<Watcher>();
  const remove = events.use({
    // The whole dispatch is held, not each delivery, so no filter runs, no `once` is used up and nothing is booked.
    dispatch(dispatch, proceed): void {
      const faked = [...watchers].some((watcher) => watcher.fakes(dispatch.event));
      for (const watcher of watchers) watcher.see(dispatch, faked);
      if (!faked) proceed();
    },
  });
  const tap = { watchers, remove };
  taps.set(events, tap);
  return tap;
}
