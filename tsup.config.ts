import { bundle } from './tsup.base.js';

export default bundle({
  index: 'packages/dispatcher/src/index.ts',
  validation: 'packages/validation/src/index.ts',
  di: 'packages/di/src/index.ts',
  http: 'packages/http/src/index.ts',
  'http/fastify': 'packages/http/src/fastify.ts',
  'http/hono': 'packages/http/src/hono.ts',
});
