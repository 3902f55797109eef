import type { OptionRule } from '@tidings/dispatcher';

export const aLimit: OptionRule = [
  'a whole number above 0',
  (value) => Number.isInteger(value) && (value as number) > 0,
];
export const aTarget: OptionRule = [
  'an event, a name, a pattern or an array of these',
  (value) => ['string', 'function'].includes(typeof value) || (typeof value === 'object' && value !== null),
];
