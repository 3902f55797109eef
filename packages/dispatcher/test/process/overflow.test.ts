import { expect, it } from 'vitest';
import { runProgram } from './run-program.js';

it('keeps its loop guard and its drain after a stack overflow, wherever that strikes', async () => {
  const { result } = await runProgram('overflow');
  expect(Object.keys(result)).toHaveLength(28);
  expect(Object.entries(result).filter(([, verdict]) => verdict !== true)).toEqual([]);
});
