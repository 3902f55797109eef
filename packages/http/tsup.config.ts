import { bundle } from '../../tsup.base.js';

export default bundle({ index: 'src/index.ts', fastify: 'src/fastify.ts', hono: 'src/hono.ts' });
