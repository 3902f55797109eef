import { type Attributes, type Span, SpanStatusCode } from '@opentelemetry/api';
import type { DeliveryInfo, DispatchInfo, Outcome } from '@tidings/dispatcher';
import { EVENT_NAME, LISTENER_NAME } from '../attribute-names.js';
import { type Ending, endingOf } from '../watch/ending.js';
import { attemptOf } from '../watch/limits.js';

/** What a span stands for. `'store'` and `'drop'` end a delivery whose listener was not called. */
export type Operation = 'send' | 'process' | 'store' | 'drop';

export function dispatchAttributes({ event, id, correlationId }: DispatchInfo, operation: Operation): Attributes {
  const isConventional = operation === 'send' || operation === 'process';
  return {
    'messaging.system': 'tidings',
    'messaging.operation.name': operation,
    ...(isConventional && { 'messaging.operation.type': operation }),
    [EVENT_NAME]: event,
    'messaging.message.id': id,
    ...(correlationId !== undefined && { 'messaging.message.conversation_id': correlationId }),
  };
}

export function listenerAttributes(delivery: DeliveryInfo): Attributes {
  const { listener } = delivery;
  const attributes = {
    [LISTENER_NAME]: listener.name,
    'tidings.delivery': listener.delivery,
    'tidings.attempt': attemptOf(delivery).attempt,
    'tidings.timeout_ms': listener.timeoutMs,
    'tidings.retry.attempts': listener.retry?.attempts,
    'tidings.retry.delay_seconds': listener.retry?.delaySeconds,
    'tidings.concurrency': listener.concurrency,
  };
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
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
