import { scope } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { PayloadValidationError } from '../src/index.js';
import { expectDeeplyFrozen, objectsIn, prepare, refusal } from './payloads.js';

function nested(levels, wrap = (next) => ({ next })) {
  let value = {};
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

function circle() {
  const node = {};
  node.next = node;
  return node;
}

test.each([
  ['objects', (next) => ({ next })],
  ['arrays', (next) => [next]],
  ['maps', (next) => new Map([[1, next]])],
  ['sets', (next) => new Set([next])],
])('takes 1,000 levels of %s and refuses 1,001', (_, wrap) => {
  expect(objectsIn(prepare(z.unknown(), nested(1000, wrap))).length).toBe(1000);
  expect(refusal(z.unknown(), nested(1001, wrap)).message).toContain('more than 1,000 levels');
});

test('counts the levels that the schema describes too', () => {
  const schema = z.object({ list: z.array(z.unknown()) });
  expect(objectsIn(prepare(schema, { list: [nested(998)] })).length).toBe(1000);
  expect(refusal(schema, { list: [nested(999)] }).message).toContain('1,000 levels');
});

test('counts the levels behind a shared reference', () => {
  const chain = (levels) => objectsIn(nested(levels)).reverse();
  expect(prepare(z.unknown(), chain(999)).length).toBe(999);
  expect(refusal(z.unknown(), chain(1000)).message).toContain('1,000 levels');
});

test('refuses deep output of a transform', () => {
  expect(
    refusal(
      z.number().transform((levels) => nested(levels)),
      50_000,
    ).message,
  ).toContain('1,000 levels');
});

const byGetter = z.object({
  get next() {
    return byGetter.optional();
  },
});
const endless = () =>
  z.object({
    get next() {
      return endless().optional();
    },
  });
const byLazy = z.lazy(() => z.object({ next: byLazy.optional() }));
const inMini = mini.lazy(() => mini.object({ next: mini.optional(inMini) }));
const inZod3 = z3.lazy(() => z3.object({ next: inZod3.optional() }));
const inValibot = v.lazy(() => v.object({ next: v.optional(inValibot) }));
const inArkType = scope({ node: { 'next?': 'node' } }).export().node;

describe.each(Object.entries({ byGetter, byLazy, endless: endless(), inMini, inZod3, inValibot, inArkType }))(
  'a recursive schema (%s)',
  (_, schema) => {
    test('freezes a deep payload', () => {
      const payload = prepare(schema, nested(200));
      expect(objectsIn(payload).length).toBe(200);
      expectDeeplyFrozen(payload);
    });

    test('refuses 100,000 levels', async () => {
      expect(refusal(schema, nested(100_000)).message).toContain('1,000 levels');
      await expect(prepare(schema, nested(100_000), { async: true })).rejects.toBeInstanceOf(PayloadValidationError);
    });
  },
);

test.each(Object.entries({ byGetter, inArkType }))(
  'a schema that closes circles keeps them (%s)',
  async (_, schema) => {
    for (const async of [false, true]) {
      const payload = await prepare(schema, circle(), { async });
      expect(payload.next).toBe(payload);
      expect(Object.getOwnPropertyDescriptor(payload, 'next').writable).toBe(false);
    }
  },
);

test.each(Object.entries({ inZod3, inValibot }))(
  'a schema that cannot close circles refuses them (%s)',
  (_, schema) => {
    expect(refusal(schema, circle()).message).toContain('Circular');
  },
);

const awaitingValibot = v.lazyAsync(async () => v.objectAsync({ next: v.optionalAsync(awaitingValibot) }));
const awaitingZod3 = z3.lazy(() => z3.preprocess(async (node) => node, z3.object({ next: awaitingZod3.optional() })));

test.each(Object.entries({ awaitingValibot, awaitingZod3 }))(
  'a schema that awaits at each level does not follow a circle for ever (%s)',
  async (_, schema) => {
    await expect(prepare(schema, circle(), { async: true })).rejects.toMatchObject({
      code: 'TIDINGS_INVALID_PAYLOAD',
      message: expect.stringContaining('Circular'),
    });
  },
);

test('refuses a chain of class instances that overflows the schema', () => {
  class Link {}
  const error = refusal(
    inZod3,
    nested(100_000, (next) => Object.assign(new Link(), { next })),
  );
  expect(error.cause).toBeInstanceOf(RangeError);
});
