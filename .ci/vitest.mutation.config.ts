import { posix } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import projects from '../vitest.workspace.js';

/** A mutant's run ends at its first failure. So files that failed last time go first, and then the quickest. */
class LikelyFailuresFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project, moduleId }: TestSpecification): number => {
      const last = this.ctx.cache.getFileTestResults(
        `${project.name}:${posix.relative(this.ctx.config.root, moduleId)}`,
      );
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return [...files].sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  resolve: { alias: projects[0]?.resolve?.alias ?? [] },
  test: {
    include: ['packages/{dispatcher,validation,di}/test/**/*.test.ts'],
    // Stryker switches a mutant on inside the test's process, so a child process would never meet it.
    exclude: ['**/node_modules/**', '**/process/**', '**/{optional-zod,compiled,child-footprint}.test.ts'],
    testTimeout: 120_000,
    sequence: { sequencer: LikelyFailuresFirst },
  },
});
