// Where a delivery's span goes in a trace, by OpenTelemetry's conventions for messaging spans.
import { type Context, isSpanContextValid, type Link, type SpanContext, trace } from '@opentelemetry/api';

export interface Placement {
  readonly parent: Context;
  readonly links: Link[];
  /** Whether its job has a trace context that cannot be read. */
  readonly isDamaged?: boolean;
}

export function validSpanIn(context: Context): SpanContext | undefined {
  const span = trace.getSpanContext(context);
  return span && isSpanContextValid(span) ? span : undefined;
}

/** A listener in the process of its dispatch hangs under that. It links to it, and to any other span that it runs in. */
export function placeUnderDispatch(dispatch: Context, active: Context): Placement {
  const [sent, around] = [validSpanIn(dispatch), validSpanIn(active)];
  const links: Link[] = sent ? [{ context: sent }] : [];
  if (around && around.spanId !== sent?.spanId) links.push({ context: around });
  return { parent: dispatch, links };
}

/** A job links to the span that sent it. It also hangs under that one, unless the worker runs it in a span. */
export function placeJob(sent: SpanContext | undefined, active: Context): Placement {
  if (!sent) return { parent: active, links: [] };
  return { parent: validSpanIn(active) ? active : trace.setSpanContext(active, sent), links: [{ context: sent }] };
}
