import { describe, it } from 'vitest';
import { runProgram } from './run-program.js';

/** Room for a bounded cache. One pointer kept in each of a million rounds would be several times this. */
const FLAT = 2_000_000;

describe.concurrent('the heap', () => {
  it.for([
    [1_000_000, 'dispatched names'],
    [1_000_000, 'subscribed names'],
    [1_000_000, 'subscriptions'],
    [100_000, 'once listeners with a signal and a constraint'],
    [100_000, 'background deliveries'],
  ] as const)('stays flat over %i %s', async ([total, kind], { expect }) => {
    const { result } = await runProgram('churn', kind, String(total));
    expect(result).toMatchObject({ calls: total, alive: true });
    expect(result.growth).toBeLessThan(FLAT);
  });

  it('is seen to grow when subscriptions are kept', async ({ expect }) => {
    const { result } = await runProgram('churn', 'kept subscriptions', '50000');
    expect(result.growth).toBeGreaterThan(FLAT);
  });

  it('gives up all that is no longer in use', async ({ expect }) => {
    const { result } = await runProgram('collect');
    expect(result).toEqual({
      alive: true,
      collected: {
        'a removed listener': true,
        'a removed pattern listener': true,
        'a removed filter': true,
        'a used once listener': true,
        'a removed interceptor': true,
        'a delivered payload': true,
        'the payload of a dispatch that hangs in a listener that has timed out': true,
        'a listener of a dropped dispatcher': true,
        'a dropped dispatcher': true,
        'a subscribed listener': false,
      },
    });
  });
});
