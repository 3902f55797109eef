import { defineConfig } from 'vitest/config';
import projects from '../vitest.workspace.js';

export default defineConfig({
  resolve: { alias: projects[0]?.resolve?.alias ?? [] },
  test: {
    include: ['packages/{dispatcher,validation,di}/test/**/*.test.ts'],
    // Stryker switches a mutant on inside the test's process, so a child process would never meet it.
    exclude: ['**/node_modules/**', '**/process/**', '**/{optional-zod,compiled,child-footprint}.test.ts'],
    testTimeout: 120_000,
  },
});
