export {
  type AnyEvent,
  defineEvent,
  type EventDefinition,
  type InputOf,
  type PayloadOf,
  type PendingEvent,
} from './define/define-event.js';
export { DuplicateEventError, UnknownEventError } from './define/meaning.js';
export type { DispatchResult } from './deliver/dispatch.js';
export {
  AsyncListenerError,
  BacklogError,
  DispatchError,
  type ErrorHandler,
  type Failure,
  type FailureSite,
} from './deliver/failures.js';
export type {
  BookingInterceptor,
  DeliveryInfo,
  DispatchInfo,
  Interceptor,
  Outcome,
  Proceed,
  UnitInfo,
} from './deliver/interceptor.js';
export { CycleError } from './deliver/loop-guard.js';
export { Dispatcher, type DispatcherOptions, type Surroundings } from './dispatcher.js';
export { checkOptions, type Rule as OptionRule } from './errors/arguments.js';
export { quote } from './errors/quote.js';
export { TidingsError } from './errors/tidings-error.js';
export type { Subscribe, Subscriber } from './listen/registry.js';
export type { StreamedEvent, StreamOptions } from './listen/stream.js';
export type { WaitOptions } from './listen/wait-for.js';
export type { DurableStore, StoredDelivery, StoreLink } from './release/durable.js';
export type { ResponseInfo, ResponseScope } from './release/response.js';
export { OrderingError } from './route/constraints.js';
export type {
  Delivery,
  ErrorPolicy,
  EventContext,
  Filter,
  Listener,
  ListenerInfo,
  ListenerOptions,
  SubscriptionInfo,
} from './route/listener.js';
export { matcher, type Target, type TargetPayload } from './route/target.js';
export type { Unsubscribe } from './runtime/disposable.js';
