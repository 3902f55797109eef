import type { BookingInterceptor, Dispatcher } from '@tidings/dispatcher';
import { holdDrain } from './hold-drain.js';
import { ambientScopes, openScopes } from './scope.js';

const followed = new WeakSet<Dispatcher>();

/** From now on, a deferred delivery keeps the child containers that it was booked in, and runs in them. */
export function followBookings(events: Dispatcher): void {
  if (followed.has(events)) return;
  events.use({ book: () => follow(events) });
  followed.add(events);
}

function follow(events: Dispatcher): BookingInterceptor | undefined {
  const held = openScopes(events);
  const ambient = ambientScopes.get();
  if (!ambient) return undefined;
  const { response } = events.surroundings();
  for (const scope of held) scope.hold();
  return {
    // The dispatcher resumes where the outermost unit of work was called, which may be outside the scopes.
    deliver: (_delivery, proceed): void => ambientScopes.run(ambient, proceed),
    settle(_delivery, { status }): void {
      for (const scope of held) scope.release();
      // `drain` wakes just before `finished` resolves, and would miss the disposal that follows.
      const finishing = response && status !== 'dropped' && !events.surroundings().response;
      if (finishing && held.some(({ child }) => child?.disposables.size)) holdDrain(events, response.finished);
    },
  };
}
