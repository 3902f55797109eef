import { context, type Tracer, trace } from '@opentelemetry/api';
import { checkOptions, type Dispatcher, type OptionRule, type Target, type Unsubscribe } from '@tidings/dispatcher';
import { checkDispatcher, optionRules } from '@tidings/dispatcher/integration';
import { aTarget } from '../check-arguments.js';
import { Outage } from '../watch/outage.js';
import { selectorOf } from '../watch/selector.js';
import { JobContexts } from './job-contexts.js';
import { SpanWriter } from './span-writer.js';

/** The options of `traceSpans`. */
export interface SpanOptions {
  /** The default is the global provider's tracer named `tidings`. */
  readonly tracer?: Tracer | undefined;
  /**
   * The events that get spans, written as for `on`. The default is all.
   * What the durable listeners of any other event do appears under the span around its dispatch.
   */
  readonly only?: Target | undefined;
  /** Adds the payload, unredacted, to a dispatch's span as `tidings.payload`. The default is `false`. */
  readonly payloads?: boolean | undefined;
}

const aTracer: OptionRule = ['an OpenTelemetry tracer', (value) => typeof (value as Tracer)?.startSpan === 'function'];

/**
 * Makes an OpenTelemetry span for each dispatch and each delivery, and carries the trace with each durable job.
 * The result stops it.
 *
 * A `process` span also links to its dispatch's span, and to any other span that it runs in, as an `afterCommit`
 * listener does in that of its request. `store` and `drop` spans are instants. A listener that was neither called nor
 * deferred is a `tidings.skip` event on its dispatch's span, with `tidings.skipped_by` if another listener ended the
 * dispatch.
 *
 * The attributes hold names exactly as given, though a span's own name quotes and escapes an unusual one:
 * - `messaging.system` is `tidings`.
 * - `messaging.operation.name` is `send`, `process`, `store` or `drop`. The first two are also the
 *   `messaging.operation.type`.
 * - `messaging.destination.name` is the event's name, and `messaging.destination.subscription.name` the listener's.
 * - `messaging.message.id` is the dispatch's id, and `messaging.message.conversation_id` the correlation id.
 * - `tidings.delivery`, `tidings.timeout_ms`, `tidings.concurrency`, `tidings.retry.attempts` and
 *   `tidings.retry.delay_seconds` are the listener's options.
 * - `tidings.attempt` is set for a listener with `retry`, and from the second attempt on.
 * - `tidings.outcome` and `tidings.reason` say how it ended and why, and `error.type` is the error's name.
 *
 * For durable listeners, also under `fakeOutbox`:
 * - If the trace is not sampled, then under the SDK's default sampler neither are the attempts.
 * - If a process has no propagator, or the two differ, the `traceparent` still joins the trace. `tracestate` and
 *   baggage may be lost.
 * - If the worker runs the job in a span, as `restore` can, that span is the parent, and the dispatch's span is only
 *   linked.
 * - If the job's `traceparent` is damaged, the job still runs. Each attempt starts a trace, with the attribute
 *   `tidings.trace_context` set to `damaged`.
 * - If the job was stored without `traceSpans`, each attempt starts a trace. If the worker lacks it, the trace ends at
 *   `store`.
 *
 * `send` is a producer span under the one that is active at the dispatch, and `process` a consumer span. `store` stands
 * for a job that has been committed, and `drop` for a deferred delivery that will not run. A failure sets the span's
 * status and adds an `exception` event. If the tracer or propagator throws, the dispatch goes on, and `onError` gets
 * the first failure of each outage.
 *
 * @example
 * traceSpans(events, { only: 'order.**' });
 */
export function traceSpans(events: Dispatcher, options: SpanOptions = {}): Unsubscribe {
  checkDispatcher('traceSpans', events);
  checkOptions('traceSpans', options, { tracer: aTracer, only: aTarget, payloads: optionRules.aBoolean });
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
