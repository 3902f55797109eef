import { type Context, context, propagation, type TextMapSetter, trace } from '@opentelemetry/api';
import type { Dispatcher, DispatchInfo } from '@tidings/dispatcher';
import { Outage } from '../watch/outage.js';
import { type Placement, placeJob, validSpanIn } from './placement.js';
import { fromTraceparent, toTraceparent } from './traceparent.js';

/** A header that is no string would fail the dispatch. */
const asText: TextMapSetter<Record<string, string>> = {
  set(headers, name, value): void {
    headers[name] = String(value);
  },
};

/** Takes a trace context from a dispatch to its durable jobs, in their headers. A propagator that throws fails neither. */
export class JobContexts {
  readonly #writing: Outage;
  readonly #reading: Outage;

  constructor(events: Dispatcher) {
    this.#writing = new Outage(events);
    this.#reading = new Outage(events);
  }

  carry({ event, headers }: DispatchInfo, sending: Context): void {
    if (!headers) return;
    const span = validSpanIn(sending);
    if (span) headers.traceparent = toTraceparent(span);
    try {
      propagation.inject(sending, headers, asText);
      this.#writing.end();
    } catch (error) {
      this.#writing.report(error, event);
    }
  }

  /** Adds what the job carries to the active context. A span or baggage that the worker has set itself stays. */
  resume({ event, headers }: DispatchInfo): Placement {
    const active = context.active();
    if (!headers) return placeJob(undefined, active);
    const carried = this.#extract(event, headers, trace.deleteSpan(active));
    const sent = validSpanIn(carried) ?? fromTraceparent(headers.traceparent);
    const isDamaged = !sent && headers.traceparent !== undefined;
    return { ...placeJob(sent, withSpanAndBaggageOf(active, carried)), isDamaged };
  }

  #extract(event: string, headers: Record<string, string>, base: Context): Context {
    try {
      const carried = propagation.extract(base, headers);
      this.#reading.end();
      return carried;
    } catch (error) {
      this.#reading.report(error, event);
      return base;
    }
  }
}

function withSpanAndBaggageOf(active: Context, carried: Context): Context {
  const span = trace.getSpan(active);
  const baggage = propagation.getBaggage(active);
  const withSpan = span ? trace.setSpan(carried, span) : trace.deleteSpan(carried);
  return baggage ? propagation.setBaggage(withSpan, baggage) : withSpan;
}
