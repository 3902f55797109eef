import { decodeJob, encodeJob } from '../../src/format/index.js';

export class Money {
  constructor(
    readonly cents: bigint,
    readonly currency: string,
  ) {}
}

export class Box {
  constructor(public content: unknown) {}
}

export const codec = {
  Money: {
    type: Money,
    encode: (money) => [money.cents, money.currency],
    decode: ([cents, currency]) => new Money(cents, currency),
  },
  Box: { type: Box, encode: (box) => box.content, decode: (content) => new Box(content) },
};

export const job = {
  event: 'order.placed',
  id: '0b6f5a52-6f0e-4d3b-9c55-2f1f0c1a7e11',
  listener: 'sendReceipt',
  trail: ['order.placed'],
  payload: undefined,
  saved: undefined,
};

export const encode = (fields, options = {}) =>
  JSON.parse(JSON.stringify(encodeJob({ ...job, ...fields }, { codec, maxBytes: 1_000_000, ...options })));

export const decode = (envelope, options = {}) =>
  decodeJob(envelope, { codec, definitionOf: () => undefined, ...options });

export const roundTrip = (payload, options = {}) => decode(encode({ payload }, options), options).payload;

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function nest(levels, wrap: (inner) => unknown = (inner) => ({ inner })) {
  let value: unknown = 'core';
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}
