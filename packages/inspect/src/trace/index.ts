export type { ErrorSummary } from '../watch/ending.js';
export type { Cause } from './recording.js';
export { type Trace, type TraceOptions, traceEvents } from './trace-events.js';
export type { TracedDelivery, TracedDispatch, TraceNode } from './tree.js';
