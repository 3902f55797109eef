import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { validatedEvent } from '../src/index.js';
import { callbacks, schemasWithInput } from './zod-schemas.js';

const fit = (schema, stored) => validatedEvent('a.b', schema).prepare.fit(stored);
const misfitsOf = (schema, stored) =>
  fit(schema, stored).misfits.map(({ path, problem }) => `${path.join('.')} ${problem}`.trim());
const field = (schema) => z.object({ a: schema });

test.each([
  ['a missing key', field(z.email()), {}, ['a is missing']],
  ['another primitive', field(z.int()), { a: '1' }, ['a has type string, not number']],
  ['NaN', field(z.number()), { a: Number.NaN }, ['a has type NaN, not number']],
  ['null', field(z.string().optional()), { a: null }, ['a has type null, not string']],
  ['an enum of another type', field(z.enum(['x', 'y'])), { a: 1 }, ['a has type number, not string']],
  ['an array for an object', field(z.object({})), { a: [] }, ['a has type array, not object']],
  ['an object for an array', field(z.array(z.any())), { a: {} }, ['a has type object, not array']],
  ['no payload', z.object({}), undefined, ['is missing']],
  ['a missing date', field(z.date()), {}, ['a is missing']],
  ['a missing union', field(z.union([z.string(), z.number()])), {}, ['a is missing']],
  ['a missing transformed key', field(z.string().transform(Number)), {}, ['a is missing']],
  ['an inherited name', z.object({ constructor: z.string() }), {}, ['constructor is missing']],
  [
    "a pipe's output",
    field(z.string().transform(Number).pipe(z.number())),
    { a: '1' },
    ['a has type string, not number'],
  ],
  [
    'each place, through objects and arrays',
    z.object({ lines: z.array(z.object({ sku: z.string(), count: z.number() }).readonly()) }),
    { lines: [{ sku: 'a', count: 1 }, { sku: 1 }] },
    ['lines.1.sku has type number, not string', 'lines.1.count is missing'],
  ],
])('objects to %s', (_, schema, stored, misfits) => {
  expect(misfitsOf(schema, stored)).toEqual(misfits);
});

test.each([
  ['extra keys', z.strictObject({}), { a: 1 }],
  ['a failed check', field(z.email().min(50)), { a: 'x' }],
  ['a value that an enum has lost', field(z.enum(['x'])), { a: 'y' }],
  ["a transform's output", field(z.string().transform((text) => new Date(text))), { a: new Date(0) }],
  ['an absent optional key', field(z.string().optional()), {}],
  ['null where it is allowed', field(z.string().nullable()), { a: null }],
  ['the inside of a union', field(z.union([z.string(), z.object({ b: z.string() })])), { a: {} }],
  ['the inside of a record', field(z.record(z.string(), z.string())), { a: { b: 1 } }],
  ['what catch, any and custom may give', z.object({ a: z.string().catch(1), b: z.any(), c: z.custom() }), { a: 1 }],
])('passes %s, unchanged', (_, schema, stored) => {
  const { payload, misfits } = fit(schema, stored);
  expect(misfits).toEqual([]);
  expect(payload).toBe(stored);
});

test('gives missing keys their defaults, in a copy', () => {
  const schema = z.object({ kept: z.object({}), lines: z.array(z.object({ count: z.number().default(1) })) });
  const stored = Object.freeze({ kept: {}, lines: Object.freeze([Object.freeze({}), { count: 2 }]) });
  const { payload } = fit(schema, stored);
  expect(payload).toEqual({ kept: {}, lines: [{ count: 1 }, { count: 2 }] });
  expect(payload.kept).toBe(stored.kept);
});

test('follows a circle once', () => {
  const node = z.object({
    name: z.string(),
    get next() {
      return node;
    },
  });
  const stored = { name: 1 };
  stored.next = stored;
  expect(misfitsOf(node, stored)).toEqual(['name has type number, not string']);
});

test('reads no schema but those of zod 4', () => {
  expect(validatedEvent('a.b', z3.object({ a: z3.string() })).prepare.fit).toBeUndefined();
});

test('whatever a generated schema puts out fits it, and no transform or refinement runs', () => {
  let accepted = 0;
  const holds = ({ schema, input }) => {
    let output: unknown;
    try {
      output = schema.parse(structuredClone(input));
    } catch {
      return;
    }
    accepted++;
    callbacks.calls = 0;
    callbacks.defaults = 0;
    expect(fit(schema, output).misfits).toEqual([]);
    expect(callbacks.calls).toBe(callbacks.defaults);
  };
  fc.assert(fc.property(schemasWithInput, holds), { seed: 20_262, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(1000);
});
