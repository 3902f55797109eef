import { expect, it } from 'vitest';
import { runProgram } from './run-program.js';

it('works without AsyncLocalStorage, except for units and scopes, which say why', async () => {
  const { result, stderr } = await runProgram('bare-runtime');
  expect(result).toEqual({
    ran: ['inline', 'afterCommit', 'background', 'afterResponse'],
    ids: [expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)],
    heard: [7, 7],
    loop: expect.stringMatching(/^TIDINGS_CYCLE.*loop → loop/),
    unit: expect.stringMatching(/^TIDINGS_NO_ASYNC_CONTEXT.*unitOfWork.*AsyncLocalStorage/),
    scope: expect.stringMatching(/^TIDINGS_NO_ASYNC_CONTEXT.*responseScope.*AsyncLocalStorage/),
  });
  expect(stderr).toBe('');
});
