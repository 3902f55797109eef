export { type ListenerDecorator, On } from './declare/on.js';
export { type RegisterOptions, registerListeners } from './register-listeners.js';
export { type ChildContainerOptions, requestContainer, withChildContainer } from './with-child-container.js';
