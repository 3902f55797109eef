import { type Attributes, type Span, SpanStatusCode } from '@opentelemetry/api';
import type { DispatchInfo, Outcome, SubscriptionInfo } from '@tidings/dispatcher';
import { type Ending, endingOf } from '../watch/ending.js';

// The messaging names are spelt out: the conventions' package asks libraries not to import those still in development.
export function dispatchAttributes({ event, id }: DispatchInfo, operation: 'send' | 'process'): Attributes {
  return {
    'messaging.system': 'tidings',
    'messaging.operation.name': operation,
    'messaging.operation.type': operation,
    'messaging.destination.name': event,
    'messaging.message.id': id,
  };
}

export function listenerAttributes({ name, delivery }: SubscriptionInfo): Attributes {
  return { 'messaging.destination.subscription.name': name, 'tidings.delivery': delivery };
}

export function endingAttributes({ outcome, reason, by }: Ending): Attributes {
  return {
    'tidings.outcome': outcome,
    ...(reason && { 'tidings.reason': reason }),
    ...(by !== undefined && { 'tidings.skipped_by': by }),
  };
}

export function endSpan(span: Span, outcome: Outcome): void {
  const ending = endingOf(outcome);
  span.setAttributes(endingAttributes(ending));
  if (ending.error) {
    const { type, message, stack } = ending.error;
    span.setAttribute('error.type', type);
    span.recordException({ name: type, message, ...(stack && { stack }) });
    span.setStatus({ code: SpanStatusCode.ERROR, message });
  }
  span.end();
}
