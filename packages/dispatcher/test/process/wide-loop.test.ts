import { afterEach, expect, it, vi } from 'vitest';
import { VERY_WIDE } from '../support/loops.js';
import { runProgram } from './run-program.js';

afterEach(() => vi.unstubAllEnvs());

it.each(['two background listeners', 'Promise.all of three afterCommit dispatches', ...Object.keys(VERY_WIDE)])(
  'ends a loop through %s within a 512 MB heap, with the default limits',
  async (kind) => {
    vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=512');
    const { result } = await runProgram('wide-loop', kind);
    expect(result.errors).toEqual(['CycleError']);
    expect(result.calls).toBeLessThan(250_000);
  },
);
