import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// The compiler's aliases point at the source, so tests need no build.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(source as string),
}));

function project(
  name: string,
  folder: string,
  test: TestProjectInlineConfiguration['test'] = {},
): TestProjectInlineConfiguration {
  // Some tests start compilers and child processes; the limit is only there to end a hang.
  return {
    resolve: { alias },
    test: { name, root: fromRoot(folder), testTimeout: 60_000, hookTimeout: 120_000, ...test },
  };
}

const RERUN = { setupFiles: ['test/support/unroll-at-once.ts'], exclude: ['**/process/**', '**/node_modules/**'] };

const WITH_PRISMA = { globalSetup: [fromRoot('packages/database/test/support/generate-prisma.mjs')] };

export default [
  project('dispatcher', 'packages/dispatcher'),
  project('dispatcher, generated code', 'packages/dispatcher', RERUN),
  project('dispatcher, code generation forbidden', 'packages/dispatcher', {
    ...RERUN,
    execArgv: ['--disallow-code-generation-from-strings'],
  }),
  project('dispatcher, traced', 'packages/dispatcher', {
    ...RERUN,
    setupFiles: [fromRoot('packages/inspect/test/trace/attach-tracer.ts')],
  }),
  project('validation', 'packages/validation'),
  project('di', 'packages/di'),
  project('http', 'packages/http'),
  project('testing', 'packages/testing'),
  project('inspect', 'packages/inspect'),
  project('database', 'packages/database', WITH_PRISMA),
  project('outbox', 'packages/outbox'),
  // The Nest example is a project of its own, which .ci/check-install.mjs installs and runs.
  project('examples', 'docs/examples', { exclude: ['nest/**', '**/node_modules/**'] }),
  project('types', '.', {
    ...WITH_PRISMA,
    typecheck: {
      enabled: true,
      only: true,
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: fromRoot('tsconfig.type-tests.json'),
    },
  }),
];
