export { afterResponse, type FastifyPlugin } from './adapters/fastify.js';
