export {
  type AnyEvent,
  defineEvent,
  type EventDefinition,
  type InputOf,
  type PayloadOf,
  type PendingEvent,
} from './define/define-event.js';
export { quote } from './errors/quote.js';
export { TidingsError } from './errors/tidings-error.js';
