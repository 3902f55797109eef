export { type ChildContainerOptions, withChildContainer } from './child/with-child-container.js';
export { type ListenerDecorator, On } from './declare/on.js';
export { type RegisterOptions, registerListeners } from './register/register-listeners.js';
