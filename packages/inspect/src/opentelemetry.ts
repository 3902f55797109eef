export { type MetricsOptions, recordMetrics } from './metrics/record-metrics.js';
export { type SpanOptions, traceSpans } from './spans/trace-spans.js';
