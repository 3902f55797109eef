export { type ListenerDecorator, On } from '../declare/on.js';
export { currentRequest, withRequest } from './current-request.js';
export { TidingsInterceptor } from './tidings-interceptor.js';
export { type TidingsAsyncOptions, TidingsModule, type TidingsOptions } from './tidings-module.js';
