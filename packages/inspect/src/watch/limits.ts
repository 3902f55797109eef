import type { DeliveryInfo, SubscriptionInfo } from '@tidings/dispatcher';

/** The options that bound a listener. Each is there only if the listener has it. */
export type Limits = Pick<SubscriptionInfo, 'timeoutMs' | 'retry' | 'concurrency'>;

export function limitsOf({ timeoutMs, retry, concurrency }: Limits): Limits {
  return { ...(timeoutMs && { timeoutMs }), ...(retry && { retry }), ...(concurrency && { concurrency }) };
}

/** The attempt's number, where there may be or has been more than one. Storing a durable job is no attempt. */
export function attemptOf({ listener, attempt }: DeliveryInfo): { attempt?: number } {
  return (listener.retry && listener.delivery !== 'durable') || attempt > 1 ? { attempt } : {};
}
