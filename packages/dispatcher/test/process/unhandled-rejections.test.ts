import { it } from 'vitest';
import { runProgram } from './run-program.js';

const FAILURES = 'reported overtaken sync filter afterCommit background prepare subscriber interceptor'.split(' ');

it.concurrent.for(['default', 'throws', 'rejects'])(
  'writes each failure that has no caller once, and leaves none unhandled (onError: %s)',
  async (onError, { expect }) => {
    const { result, stderr } = await runProgram('orphan-failures', onError);
    expect(result).toEqual(['control']);
    expect(stderr.match(/<\w+>/g)?.sort()).toEqual(FAILURES.map((label) => `<${label}>`).sort());
  },
);
