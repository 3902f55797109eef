export { type ListenerDecorator, On } from './declare/on.js';
export { type TidingsAsyncOptions, TidingsModule, type TidingsOptions } from './nest/tidings-module.js';
