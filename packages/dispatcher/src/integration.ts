export { isDefinition } from './define/define-event.js';
export { shareAcrossCopies } from './errors/tidings-error.js';
export { foreignContextAdvice, keepForRequest } from './release/request.js';
export { listenerAliases } from './route/options.js';
export { disposable } from './runtime/disposable.js';
export { Ambient, captureFrame } from './runtime/frame.js';
export { isThenable } from './runtime/thenable.js';
