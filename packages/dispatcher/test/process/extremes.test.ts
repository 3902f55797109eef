import { expect, it } from 'vitest';
import { runProgram } from './run-program.js';

it('matches patterns on which an exponential matcher would never finish', async () => {
  const { result } = await runProgram('extremes', 'wildcards');
  expect(result).toEqual(Array(3).fill({ heard: ['b'], matches: false }));
});

it('orders chains of thousands of constraints', async () => {
  const { result } = await runProgram('extremes', 'chains');
  expect(result).toEqual([true, true]);
});
