// Mutation testing. It takes hours, so CI leaves it out and Stryker is no dependency. In a throwaway clone:
//
//   npm run setup
//   npx --yes pnpm@10.34.10 add -w -D --ignore-scripts @stryker-mutator/core@9.6.1 @stryker-mutator/vitest-runner@9.6.1
//   npx stryker run .ci/stryker.config.mjs
//
// To check one file, add `--mutate packages/di/src/child/dispose.ts`. To try it against a few tests only, which is
// much quicker, also add `--testFiles 'packages/di/test/**/*.test.ts'`.
export default {
  mutate: ['packages/{dispatcher,validation,di}/src/**/*.ts'],
  testRunner: 'vitest',
  // Named, since pnpm's layout hides the plugin from Stryker's own search.
  plugins: ['@stryker-mutator/vitest-runner'],
  vitest: { configFile: '.ci/vitest.mutation.config.ts' },
  disableTypeChecks: false,
  // A timeout counts as a kill, so a busy machine must not cause one.
  timeoutMS: 60_000,
  // A mutant of the loop guard may let a loop take all the memory that it can get.
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
  dryRunTimeoutMinutes: 20,
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
};
