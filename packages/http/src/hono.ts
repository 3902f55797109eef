export { afterResponse, type HonoMiddleware } from './adapters/hono.js';
