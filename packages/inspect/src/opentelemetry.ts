export { type SpanOptions, traceSpans } from './spans/trace-spans.js';
