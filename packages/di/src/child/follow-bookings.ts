import type { BookingInterceptor, Dispatcher } from '@tidings/dispatcher';
import { ambientScopes, openScopes, scopesAround } from './scope.js';

const followed = new WeakSet<Dispatcher>();

/** From now on, a deferred delivery keeps the child containers that it was dispatched in, and runs in them. */
export function followBookings(events: Dispatcher): void {
  if (followed.has(events)) return;
  events.use({ book: () => follow(events) });
  followed.add(events);
}

function follow(events: Dispatcher): BookingInterceptor | undefined {
  const held = openScopes(events);
  const ambient = scopesAround(events);
  if (ambient.length === 0) return undefined;
  for (const scope of held) scope.hold();
  return {
    // The dispatcher resumes where the outermost unit of work was called, which may be outside the scopes.
    deliver: (_delivery, proceed): void => ambientScopes.run(ambient, proceed),
    settle(): void {
      for (const scope of held) scope.release();
    },
  };
}
