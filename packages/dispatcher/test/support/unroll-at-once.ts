import { vi } from 'vitest';

// Every plain route then asks for generated code at its first dispatch, so the whole suite runs on that path.
vi.mock('../../src/deliver/unroll.js', async (original) => ({
  ...(await original()),
  RUNS_BEFORE_UNROLLING: 1,
  MIN_SHARE: 0,
}));
