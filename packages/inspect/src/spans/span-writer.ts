import { type Attributes, type Context, context, type Span, SpanKind, type Tracer, trace } from '@opentelemetry/api';
import type { BookingInterceptor, DeliveryInfo, DispatchInfo, Outcome, Proceed } from '@tidings/dispatcher';
import { endingOf } from '../watch/ending.js';
import type { Outage } from '../watch/outage.js';
import { showName, showPayload } from '../watch/wording.js';
import { dispatchAttributes, endingAttributes, endSpan, listenerAttributes, type Operation } from './attributes.js';
import type { JobContexts } from './job-contexts.js';
import { type Placement, placeUnderDispatch } from './placement.js';

const KINDS: Record<Operation, SpanKind> = {
  send: SpanKind.PRODUCER,
  process: SpanKind.CONSUMER,
  store: SpanKind.INTERNAL,
  drop: SpanKind.INTERNAL,
};

/** Opens and ends the spans of one dispatcher. A tracer that throws fails no dispatch. */
export class SpanWriter {
  readonly #tracer: Tracer;
  readonly #jobs: JobContexts;
  readonly #outage: Outage;
  readonly #payloads: boolean;
  readonly #dispatchSpans = new WeakMap<DispatchInfo, Span>();
  /** The context of each deferred delivery, for all its attempts. */
  readonly #bookings = new WeakMap<DeliveryInfo, { readonly parent: Context; started: boolean }>();

  constructor(tracer: Tracer, jobs: JobContexts, outage: Outage, payloads: boolean) {
    this.#tracer = tracer;
    this.#jobs = jobs;
    this.#outage = outage;
    this.#payloads = payloads;
  }

  dispatch(dispatch: DispatchInfo, proceed: Proceed): void {
    const parent = context.active();
    const span = this.#start(dispatch, 'send', { parent, links: [] }, {});
    if (span) this.#dispatchSpans.set(dispatch, span);
    if (this.#payloads && span?.isRecording()) span.setAttribute('tidings.payload', showPayload(dispatch.payload));
    const sending = inside(span, parent);
    this.#jobs.carry(dispatch, sending);
    this.#run(dispatch, span, sending, proceed);
  }

  deliver(delivery: DeliveryInfo, proceed: Proceed): void {
    const booking = this.#bookings.get(delivery);
    if (booking) booking.started = true;
    const placement =
      delivery.listener.delivery === 'durable'
        ? this.#jobs.resume(delivery.dispatch)
        : placeUnderDispatch(booking?.parent ?? this.#contextOf(delivery), context.active());
    const span = this.#startProcess(delivery, placement);
    this.#run(delivery.dispatch, span, inside(span, placement.parent), proceed);
  }

  skip(delivery: DeliveryInfo, outcome: Outcome): void {
    if (outcome.status !== 'failed') {
      const attributes = { ...listenerAttributes(delivery), ...endingAttributes(endingOf(outcome)) };
      this.#dispatchSpans.get(delivery.dispatch)?.addEvent('tidings.skip', attributes);
    } else if (delivery.listener.delivery === 'inline') {
      // Its filter threw, which is the listener's failure.
      const placement = placeUnderDispatch(this.#contextOf(delivery), context.active());
      this.#end(delivery.dispatch, this.#startProcess(delivery, placement), outcome);
    } else {
      this.#recordUncalled(delivery, this.#contextOf(delivery), outcome);
    }
  }

  /** The listener will run in the context around its unit of work, which knows nothing of this dispatch. */
  book(delivery: DeliveryInfo): BookingInterceptor {
    const booking = { parent: this.#contextOf(delivery), started: false };
    this.#bookings.set(delivery, booking);
    return {
      settle: (_delivery, outcome): void => {
        this.#bookings.delete(delivery);
        if (!booking.started) this.#recordUncalled(delivery, booking.parent, outcome);
      },
    };
  }

  /** The dispatch's span may have ended, so this gets one of its own. It is no `process` span, as nothing was processed. */
  #recordUncalled(delivery: DeliveryInfo, parent: Context, outcome: Outcome): void {
    const operation = outcome.status === 'stored' ? 'store' : 'drop';
    const span = this.#start(delivery.dispatch, operation, { parent, links: [] }, listenerAttributes(delivery));
    this.#end(delivery.dispatch, span, outcome);
  }

  #contextOf({ dispatch }: DeliveryInfo): Context {
    return inside(this.#dispatchSpans.get(dispatch), context.active());
  }

  #startProcess(delivery: DeliveryInfo, placement: Placement): Span | undefined {
    const attributes = listenerAttributes(delivery);
    if (placement.isDamaged) attributes['tidings.trace_context'] = 'damaged';
    return this.#start(delivery.dispatch, 'process', placement, attributes);
  }

  #start(
    dispatch: DispatchInfo,
    operation: Operation,
    { parent, links }: Placement,
    more: Attributes,
  ): Span | undefined {
    const options = {
      kind: KINDS[operation],
      links,
      attributes: { ...dispatchAttributes(dispatch, operation), ...more },
    };
    try {
      return this.#tracer.startSpan(`${operation} ${showName(dispatch.event)}`, options, parent);
    } catch (error) {
      this.#outage.report(error, dispatch.event);
      return undefined;
    }
  }

  #run(dispatch: DispatchInfo, span: Span | undefined, active: Context, proceed: Proceed): void {
    context.with(active, () => proceed((outcome) => this.#end(dispatch, span, outcome)));
  }

  #end({ event }: DispatchInfo, span: Span | undefined, outcome: Outcome): void {
    if (!span) return;
    try {
      endSpan(span, outcome);
      this.#outage.end();
    } catch (error) {
      this.#outage.report(error, event);
    }
  }
}

function inside(span: Span | undefined, parent: Context): Context {
  return span ? trace.setSpan(parent, span) : parent;
}
