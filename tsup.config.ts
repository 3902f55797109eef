import { compiledPage } from './packages/inspect/tsup.config.js';
import { bundledDependencies } from './packages/outbox/tsup.config.js';
import { bundle } from './tsup.base.js';

const build = bundle({
  index: 'packages/dispatcher/src/index.ts',
  integration: 'packages/dispatcher/src/integration.ts',
  validation: 'packages/validation/src/index.ts',
  di: 'packages/di/src/index.ts',
  nest: 'packages/di/src/nest.ts',
  http: 'packages/http/src/index.ts',
  'http/fastify': 'packages/http/src/fastify.ts',
  'http/hono': 'packages/http/src/hono.ts',
  testing: 'packages/testing/src/index.ts',
  'testing/vitest': 'packages/testing/src/vitest.ts',
  inspect: 'packages/inspect/src/index.ts',
  'inspect/opentelemetry': 'packages/inspect/src/opentelemetry.ts',
  cli: 'packages/inspect/src/cli.ts',
  database: 'packages/database/src/index.ts',
  outbox: 'packages/outbox/src/index.ts',
});

export default {
  ...build,
  ...bundledDependencies,
  esbuildPlugins: [...(bundledDependencies.esbuildPlugins ?? []), compiledPage],
};
