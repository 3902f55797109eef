export type { SourceLocation } from './flow/call-site.js';
export { type CheckOptions, checkWiring } from './flow/check-wiring.js';
export { type DrawOptions, drawFlow } from './flow/draw-flow.js';
export { type FormatListingOptions, formatListing } from './flow/format-listing.js';
export {
  type ListedEvent,
  type ListedListener,
  type ListFlowOptions,
  type Listing,
  listFlow,
} from './flow/list-flow.js';
export { captureLocations } from './flow/locations.js';
export type { FlowProblem } from './flow/problems.js';
export { type EventLogger, type LogOptions, logEvents } from './log/log-events.js';
export { htmlReport, type ReportOptions } from './report/html-report.js';
export type { Cause } from './trace/recording.js';
export { type Trace, type TraceOptions, traceEvents } from './trace/trace-events.js';
export type { TracedDelivery, TracedDispatch, TraceNode } from './trace/tree.js';
export type { ErrorSummary } from './watch/ending.js';
