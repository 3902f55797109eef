import { type Attributes, type Context, context, type Span, SpanKind, type Tracer, trace } from '@opentelemetry/api';
import type { BookingInterceptor, DeliveryInfo, DispatchInfo, Outcome, Proceed } from '@tidings/dispatcher';
import { endingOf } from '../watch/ending.js';
import type { Outage } from '../watch/outage.js';
import { showName, showPayload } from '../watch/wording.js';
import { dispatchAttributes, endingAttributes, endSpan, listenerAttributes } from './attributes.js';

/** Opens and ends the spans of one dispatcher. A tracer that throws fails no dispatch. */
export class SpanWriter {
  readonly #tracer: Tracer;
  readonly #outage: Outage;
  readonly #payloads: boolean;
  readonly #dispatchSpans = new WeakMap<DispatchInfo, Span>();
  /** The context of each booking, for all its attempts. */
  readonly #bookings = new WeakMap<DeliveryInfo, { readonly parent: Context; started: boolean }>();

  constructor(tracer: Tracer, outage: Outage, payloads: boolean) {
    this.#tracer = tracer;
    this.#outage = outage;
    this.#payloads = payloads;
  }

  dispatch(dispatch: DispatchInfo, proceed: Proceed): void {
    const parent = context.active();
    const span = this.#start(dispatch, 'send', parent, {});
    if (span) this.#dispatchSpans.set(dispatch, span);
    if (this.#payloads && span?.isRecording()) span.setAttribute('tidings.payload', showPayload(dispatch.payload));
    this.#run(dispatch, span, parent, proceed);
  }

  deliver(delivery: DeliveryInfo, proceed: Proceed): void {
    const booking = this.#bookings.get(delivery);
    if (booking) booking.started = true;
    const parent = booking?.parent ?? this.#contextOf(delivery);
    this.#run(delivery.dispatch, this.#startDelivery(delivery, parent), parent, proceed);
  }

  skip(delivery: DeliveryInfo, outcome: Outcome): void {
    if (outcome.status === 'failed') {
      this.#end(delivery.dispatch, this.#startDelivery(delivery, this.#contextOf(delivery)), outcome);
      return;
    }
    const attributes = { ...listenerAttributes(delivery), ...endingAttributes(endingOf(outcome)) };
    this.#dispatchSpans.get(delivery.dispatch)?.addEvent('tidings.skip', attributes);
  }

  /** The listener will run in the context around its unit of work, which knows nothing of this dispatch. */
  book(delivery: DeliveryInfo): BookingInterceptor {
    const booking = { parent: this.#contextOf(delivery), started: false };
    this.#bookings.set(delivery, booking);
    return {
      settle: (_delivery, outcome): void => {
        this.#bookings.delete(delivery);
        // It never ran. The dispatch's span may have ended, so it gets one of its own.
        if (!booking.started) this.#end(delivery.dispatch, this.#startDelivery(delivery, booking.parent), outcome);
      },
    };
  }

  /** For a dispatch made elsewhere, this is whatever the worker has restored, or nothing. */
  #contextOf({ dispatch }: DeliveryInfo): Context {
    const span = this.#dispatchSpans.get(dispatch);
    return span ? trace.setSpan(context.active(), span) : context.active();
  }

  #startDelivery(delivery: DeliveryInfo, parent: Context): Span | undefined {
    return this.#start(delivery.dispatch, 'process', parent, listenerAttributes(delivery));
  }

  #start(dispatch: DispatchInfo, operation: 'send' | 'process', parent: Context, more: Attributes): Span | undefined {
    const kind = operation === 'send' ? SpanKind.PRODUCER : SpanKind.CONSUMER;
    const attributes = { ...dispatchAttributes(dispatch, operation), ...more };
    try {
      return this.#tracer.startSpan(`${operation} ${showName(dispatch.event)}`, { kind, attributes }, parent);
    } catch (error) {
      this.#outage.report(error, dispatch.event);
      return undefined;
    }
  }

  #run(dispatch: DispatchInfo, span: Span | undefined, parent: Context, proceed: Proceed): void {
    const active = span ? trace.setSpan(parent, span) : parent;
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
