import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { createProject, esbuild, run } from './compilers.js';

let project: string;
let footprint: Record<string, number>;

beforeAll(() => {
  project = createProject();
  esbuild(project, ['fixtures/footprint.ts'], true);
  footprint = run(project, 'footprint', ['--expose-gc']);
});
afterAll(() => rmSync(project, { recursive: true }));

it('makes no AsyncLocalStorage before the first call, and one for all dispatchers', () => {
  expect(footprint).toMatchObject({ unused: 0, used: 1 });
});

it('keeps nothing of a finished request, even under a stray timer', () => {
  expect(footprint).toMatchObject({ watched: 300, kept: 0 });
});

it('names what is missing in a runtime without AsyncLocalStorage', async () => {
  const { Dispatcher } = await import('@tidings/dispatcher');
  const { withChildContainer } = await import('../src/index.js');
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const result = withChildContainer(new Dispatcher(), () => {});
  lookUp.mockRestore();
  await expect(result).rejects.toMatchObject({ code: 'TIDINGS_NO_ASYNC_CONTEXT' });
});
