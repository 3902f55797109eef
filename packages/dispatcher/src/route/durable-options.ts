import { aFunction, type Rule, refuse } from '../errors/arguments.js';
import type { DurableOptions, ListenerOptions, SubscriptionInfo } from './listener.js';

/** About 30 years. A time that has passed gives a negative delay, which counts as none. */
export const aDelay: Rule = [
  'a number of seconds up to 1,000,000,000',
  (value) => Number.isFinite(value) && (value as number) <= 1e9,
];

export const DURABLE_RULES: Record<keyof DurableOptions, Rule> = {
  key: aFunction,
  delaySeconds: [
    'a number of seconds from 0 to 1,000,000,000, or a function that returns one',
    (value) => typeof value === 'function' || (aDelay[1](value) && (value as number) >= 0),
  ],
  formerly: [
    'an array of listener names',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== ''),
  ],
  exactlyOnce: [
    'true, false, or a function like (work) => db.transaction(work)',
    (value) => typeof value === 'boolean' || typeof value === 'function',
  ],
};

const NAMES = Object.keys(DURABLE_RULES) as (keyof DurableOptions)[];

/** A copy of those that only a durable listener may have. Throws if another has one. */
export function durableOptionsOf(owner: object, options: ListenerOptions): DurableOptions | undefined {
  const { delivery = 'inline', key, delaySeconds, formerly, exactlyOnce } = options;
  if (delivery === 'durable')
    return { key, delaySeconds, formerly: formerly && Object.freeze([...formerly]), exactlyOnce };
  const misplaced = NAMES.find((name) => options[name] !== undefined);
  return misplaced && refuse(`With ${misplaced}, the delivery of ${owner}`, "'durable'", delivery);
}

export function describeDurable(options: DurableOptions = {}): Pick<SubscriptionInfo, keyof DurableOptions> {
  const { key, delaySeconds, formerly, exactlyOnce } = options;
  return {
    ...(key && { key: true }),
    ...(delaySeconds && { delaySeconds: typeof delaySeconds === 'function' ? 'computed' : delaySeconds }),
    ...(formerly && { formerly }),
    ...(exactlyOnce && { exactlyOnce: true }),
  } as Pick<SubscriptionInfo, keyof DurableOptions>;
}
