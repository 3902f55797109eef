import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFERRED, ON_SUCCESS } from '../support/later.js';
import { performWithLimits } from './model/limits/perform.js';
import { limitPlans } from './model/limits/plan.js';
import { breachesOfLimits, predictAttempts } from './model/limits/rules.js';
import { type Call, type History, isSync, MAX_DEFERRED, perform } from './model/perform.js';
import { plans, schedules } from './model/plan.js';
import { type Booking, predict } from './model/rules.js';

/** The rules on when a booking runs, as a list of those that were broken. */
function breaches({ calls }: History, bookings: Booking[]) {
  const found: string[] = [];
  const callOf = ({ listener }: Booking) => calls.find((call) => call.listener === listener) as Call;
  for (const [index, booking] of bookings.entries()) {
    const { listener, delivery, release, sees } = booking;
    if (!release) continue;
    const call = callOf(booking);
    const together = (other: Booking) => other !== booking && other.release?.of === release.of;
    const ahead = bookings
      .slice(0, index)
      .filter((other) => together(other) && other.delivery === delivery)
      .map(callOf);
    const chances = [release.tick, ...bookings.filter(together).map((other) => callOf(other).ended)];
    const awaited = release.of.step.kind === 'scope' || (/Commit|Rollback/.test(delivery) && !isSync(release.of.step));
    const rules = {
      'ran early': call.began < release.tick,
      'waited for nothing': !chances.includes(call.began),
      'ran out of turn': ahead.some((other) => other.ended > call.began || calls.indexOf(other) > calls.indexOf(call)),
      'was not awaited': awaited && release.of.settled < call.ended,
      [`saw ${call.saw}, not ${sees}`]: call.saw !== sees,
    };
    for (const [rule, broken] of Object.entries(rules)) if (broken) found.push(`${listener} ${rule}`);
  }
  return found;
}

it.each([1, 2])('runs each booking once or drops it, in random trees of units and scopes (seed %i)', async (seed) => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(plans, schedules, async (plan, schedule) => {
      const history = await perform(plan, schedule);
      const { bookings, ran, reports, outcomes, idleFrom } = predict(history);
      expect(history.calls.map(({ listener }) => listener).sort()).toEqual(ran.sort());
      expect(history.reports.sort()).toEqual(reports.sort());
      expect(Object.fromEntries(history.spans.map(({ name, outcome }) => [name, outcome]))).toEqual(outcomes);
      expect(breaches(history, bookings)).toEqual([]);
      expect(history.drained).toEqual(history.drained.map((_, tick) => idleFrom(tick)));
      expect(history.room).toBe(MAX_DEFERRED);
      for (const { delivery, fate, release } of bookings)
        seen.add(`${delivery} ${release ? `after ${release.of.step.kind}` : fate}`);
    }),
    { seed, numRuns: 150 },
  );
  // Plans that never got this far would agree with any model.
  const fates = ['after dispatch', 'after unit', 'cut short', 'rolled back', 'reported'];
  expect([...seen].sort()).toEqual(
    [
      ...ON_SUCCESS.flatMap((delivery) => fates.map((fate) => `${delivery} ${fate}`)),
      ...['after unit', 'not needed', 'reported'].map((fate) => `afterRollback ${fate}`),
      'afterResponse after scope',
    ].sort(),
  );
});

it.each([1, 2])(
  'keeps to timeouts, retries and concurrency, under random failures and hangs (seed %i)',
  async (seed) => {
    const seen = new Set<string>();
    await fc.assert(
      fc.asyncProperty(limitPlans, async (plan) => {
        const history = await performWithLimits(plan);
        const expected = predictAttempts(plan, history);
        const made = history.attempts.map(
          (each) => `${each.listener} ${each.event} ${each.attempt} ${each.signal.aborted}`,
        );
        expect(made.sort()).toEqual(expected.attempts.sort());
        expect(history.reports.sort()).toEqual(expected.reports.sort());
        expect(breachesOfLimits(plan, history, seen)).toEqual([]);
        expect(history.room).toBe(MAX_DEFERRED);
        for (const each of expected.seen) seen.add(each);
      }),
      { seed, numRuns: 150 },
    );
    expect([...seen].sort()).toEqual(
      [
        ...['inline', ...DEFERRED].map((delivery) => `${delivery} timed out`),
        ...DEFERRED.map((delivery) => `${delivery} retried`),
        ...['afterResponse queued', 'background queued'],
      ].sort(),
    );
  },
);
