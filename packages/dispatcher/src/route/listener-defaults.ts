import { checkOptions, oneOf } from '../errors/arguments.js';
import type { Delivery, ListenerOptions } from './listener.js';
import { IN_MEMORY, LISTENER_RULES, RETRY_RULES } from './options.js';
import type { Subscription } from './subscription.js';

/**
 * Each applies to the listeners that could take it and do not set it. None applies to a durable one, `waitFor` or a stream.
 *
 * The default `concurrency` spares the listeners that `before` or `after` tie together.
 */
export interface ListenerDefaults extends Pick<ListenerOptions, 'timeoutMs' | 'retry'> {
  /** A listener with `once` or `errorPolicy` stays inline. */
  readonly delivery?: Exclude<Delivery, 'durable'> | undefined;
  /** For `'background'` and `'afterResponse'` listeners. It spares those that `before` or `after` tie to another. */
  readonly concurrency?: number | undefined;
}

/** Returns a copy. */
export function checkDefaults(defaults: ListenerDefaults): ListenerDefaults {
  const { concurrency, timeoutMs, retry } = LISTENER_RULES;
  checkOptions('listenerDefaults', defaults, { delivery: oneOf(...IN_MEMORY), concurrency, timeoutMs, retry });
  if (defaults.retry) checkOptions('the retry of listenerDefaults', defaults.retry, RETRY_RULES);
  return { ...defaults, retry: defaults.retry && { ...defaults.retry } };
}

/** All but `concurrency`, which depends on each event's other listeners. Wrong options are left for the usual check. */
export function withDefaults(defaults: ListenerDefaults, options: ListenerOptions = {}): ListenerOptions {
  if (typeof options !== 'object' || !options || Array.isArray(options) || options.delivery === 'durable')
    return options;
  const { delivery = options.once || options.errorPolicy ? undefined : defaults.delivery } = options;
  const { timeoutMs = defaults.timeoutMs, retry = delivery && delivery !== 'inline' ? defaults.retry : undefined } =
    options;
  return { ...options, delivery, timeoutMs, retry };
}

export function takesDefaultConcurrency({ delivery, concurrency }: Subscription): boolean {
  return concurrency === undefined && (delivery === 'background' || delivery === 'afterResponse');
}
