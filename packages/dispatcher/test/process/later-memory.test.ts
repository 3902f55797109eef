import { describe, it } from 'vitest';
import { runProgram } from './run-program.js';

const ROUNDS = 12_000;
/** Keeping one unit or scope in each round would be several times this. */
const FLAT = 600_000;

describe.concurrent('the heap', () => {
  it.for([
    ['requests with nested units', 4],
    ['units that each set a timer for the next', 3],
    ['units that each start the next', 3],
    ['scopes that each set a timer for the next', 3],
    ['deliveries that each set a timer for the next', 1],
    ['steps of a recurring listener', 1],
  ] as const)('stays flat over many %s', async ([kind, callsPerRound], { expect }) => {
    const { result } = await runProgram('later-churn', kind, String(ROUNDS));
    expect(result.calls).toBe(ROUNDS * callsPerRound);
    expect(result.growth).toBeLessThan(FLAT);
  });

  it('is seen to grow when scopes are kept', async ({ expect }) => {
    const { result } = await runProgram('later-churn', 'kept scopes', String(ROUNDS));
    expect(result.growth).toBeGreaterThan(FLAT);
  });
});

it('holds no more for a hundred streams than for one, until the commit', async ({ expect }) => {
  const { result } = await runProgram('stream-memory');
  expect(result.hundred).toBeLessThan(result.one * 1.5);
});

it('holds 100,000 queued deliveries in linear memory, and lets go of it', async ({ expect }) => {
  const { result } = await runProgram('queue-memory');
  expect(result.large.listed).toBe(100_000);
  expect(result.large.waiting).toBeLessThan(result.small.waiting * 1.2);
  expect(result.large.left).toBeLessThan(20);
});
