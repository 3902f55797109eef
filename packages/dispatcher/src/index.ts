export type { ErrorHandler, FailureSite } from './call/report.js';
export type { RunningDelivery } from './call/running.js';
export type {
  AnyEvent,
  EventDefinition,
  EventOptions,
  InputOf,
  PayloadOf,
  PendingEvent,
} from './define/define-event.js';
export { defineEvent } from './define/define-event.js';
export type { EventClass } from './define/event-class.js';
export { isEvent } from './define/is-event.js';
export type { Events } from './define/typed-names.js';
export type { EventVersions } from './define/versions.js';
export type { DispatchResult } from './deliver/dispatch.js';
export { Dispatcher, type DispatcherOptions, type Surroundings } from './dispatcher.js';
export { checkOptions, type Rule as OptionRule } from './errors/arguments.js';
export * from './errors/errors.js';
export { quote } from './errors/quote.js';
export { TidingsError } from './errors/tidings-error.js';
export type * from './intercept/interceptor.js';
export type { Subscribe, Subscriber } from './listen/registry.js';
export type { StreamedEvent, StreamOptions } from './listen/stream.js';
export type { WaitOptions } from './listen/wait-for.js';
export type { JobTerms } from './release/job-terms.js';
export type { ResponseInfo, ResponseScope } from './release/response-scope.js';
export type { DurableStore, StoredDelivery, StoreLink } from './release/store.js';
export type { OpenUnit } from './release/unit-of-work.js';
export type * from './route/listener.js';
export { matcher, type Target, type TargetPayload } from './route/target.js';
export type { Unsubscribe } from './runtime/disposable.js';
