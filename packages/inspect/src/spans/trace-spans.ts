import { context, type Tracer, trace } from '@opentelemetry/api';
import { checkOptions, type Dispatcher, type OptionRule, type Target, type Unsubscribe } from '@tidings/dispatcher';
import { aBoolean, aTarget, checkDispatcher } from '../check-arguments.js';
import { Outage } from '../watch/outage.js';
import { selectorOf } from '../watch/selector.js';
import { JobContexts } from './job-contexts.js';
import { SpanWriter } from './span-writer.js';

/** The options of `traceSpans`. */
export interface SpanOptions {
  /** The default is the global provider's tracer named `tidings`. */
  readonly tracer?: Tracer | undefined;
  /** The events that get spans, written as for `on`. The default is all. */
  readonly only?: Target | undefined;
  /** Adds the attribute `tidings.payload` to a dispatch's span. The default is `false`. */
  readonly payloads?: boolean | undefined;
}

const aTracer: OptionRule = ['an OpenTelemetry tracer', (value) => typeof (value as Tracer)?.startSpan === 'function'];

/**
 * Makes an OpenTelemetry span for each dispatch and each delivery, and carries the trace with each durable job.
 * The result stops it.
 *
 * @example
 * traceSpans(events, { only: 'order.**' });
 */
export function traceSpans(events: Dispatcher, options: SpanOptions = {}): Unsubscribe {
  checkDispatcher('traceSpans', events);
  checkOptions('traceSpans', options, { tracer: aTracer, only: aTarget, payloads: aBoolean });
  const { tracer = trace.getTracer('tidings'), payloads = false } = options;
  const selects = selectorOf(options.only);
  const jobs = new JobContexts(events);
  const spans = new SpanWriter(tracer, jobs, new Outage(events), payloads);
  // An event that gets no spans still passes the trace on, to what its durable listeners do.
  return events.use({
    dispatch(dispatch, proceed): void {
      if (selects(dispatch.event)) {
        spans.dispatch(dispatch, proceed);
        return;
      }
      jobs.carry(dispatch, context.active());
      proceed();
    },
    deliver(delivery, proceed): void {
      if (selects(delivery.dispatch.event)) spans.deliver(delivery, proceed);
      else if (delivery.listener.delivery !== 'durable') proceed();
      else context.with(jobs.resume(delivery.dispatch).parent, () => proceed());
    },
    skip: (delivery, outcome) => (selects(delivery.dispatch.event) ? spans.skip(delivery, outcome) : undefined),
    book: (delivery) => (selects(delivery.dispatch.event) ? spans.book(delivery) : undefined),
  });
}
