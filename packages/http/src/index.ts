export { afterResponse, type NodeMiddleware } from './adapters/node.js';
export { respondInScope, type WaitUntilContext } from './fetch/respond-in-scope.js';
