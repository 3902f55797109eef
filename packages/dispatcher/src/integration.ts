export { type CallInfo, currentCall, runInCall } from './call/causation.js';
export { isDefinition } from './define/define-event.js';
export { adviceOnClass } from './define/event-class.js';
export { shareAcrossCopies } from './errors/tidings-error.js';
export { foreignContextAdvice, keepForRequest } from './release/request.js';
export { type ListenerFor, listenerAliases } from './route/options.js';
export { disposable } from './runtime/disposable.js';
export { Ambient, captureFrame } from './runtime/frame.js';
export { isThenable } from './runtime/thenable.js';
