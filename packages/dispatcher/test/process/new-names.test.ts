import { expect, it } from 'vitest';
import { runProgram } from './run-program.js';

it('a relay that uses a new event at each step goes on for more steps than the call stack has room for', async () => {
  const { result } = await runProgram('new-names', '20000');
  expect(result).toBe(20_000);
});
