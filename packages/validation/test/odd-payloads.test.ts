import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { PayloadValidationError, validatedEvent } from '../src/index.js';
import { expectDeeplyFrozen, expectNothingFrozen, prepare, refusal } from './payloads.js';

const aBox = () => ({ n: 1 });
const box = z.object({ n: z.number() });
const standard = (validate, vendor = 'other') => ({ '~standard': { version: 1, vendor, validate } });

describe('a union', () => {
  const options = {
    'a primitive': [z.string(), () => 'a'],
    'a fresh object': [z.object({ a: box }), () => ({ a: aBox() })],
    'an object with other keys': [z.object({ b: z.array(box) }), () => ({ b: [aBox()] })],
    "an object that holds the caller's": [z.object({ c: z.date() }), () => ({ c: new Date(1) })],
    "the caller's own object": [z.date(), () => new Date(1)],
    'an array': [z.array(z.date()), () => [new Date(1)]],
  };

  test.each(Object.entries(options))('freezes %s, whichever option stands before or after it', (_, [own, make]) => {
    for (const [other] of Object.values(options)) {
      for (const schema of [z.union([own, other]), z.union([other, own])]) {
        const input = make();
        const payload = prepare(schema, input);
        expect(payload).toEqual(make());
        expectDeeplyFrozen(payload);
        expectNothingFrozen(input);
      }
    }
  });
});

test.each([null, undefined, 0, 'text'])('%o stays as it is where an object could stand', (value) => {
  const either = z.union([z.object({ box }), z.literal(value)]);
  expect(prepare(either, value)).toBe(value);
  expect(prepare(z.object({ either }), { either: value })).toEqual({ either: value });
});

test('an optional field that is absent stays absent', () => {
  expect(prepare(z.object({ at: z.date().optional(), box: box.optional() }), {})).toStrictEqual({});
});

test.each([
  ['holes', () => Object.assign(new Array(3), { 2: aBox() })],
  ['a hole at the end', () => Object.assign(new Array(2), { 0: aBox() })],
  ['as many named keys as holes', () => Object.assign(new Array(2), { 1: aBox(), note: aBox() })],
  ['a length and indices, in a plain object', () => ({ 0: aBox(), length: 2 })],
  ['only the key 1', () => ({ 1: aBox() })],
])('a list with %s keeps exactly its keys', (_, make) => {
  const payload = prepare(z.unknown(), make());
  expect(Object.entries(payload)).toEqual(Object.entries(make()));
  expect(payload.length).toBe(make().length);
});

test.each([
  ['an object', {}],
  ['an array', [1]],
])('a hidden property of %s is copied, and stays hidden', (_, value) => {
  const payload = prepare(z.unknown(), Object.defineProperty(value, 'hidden', { value: aBox() }));
  expect(Object.getOwnPropertyDescriptor(payload, 'hidden')).toMatchObject({ value: aBox(), enumerable: false });
});

test.each([
  'new (class Money {})()',
  'new (class Map {})()',
  'new (class Index extends Map {})()',
  'new Uint8Array(1)',
  '/a/',
  'Object.create(Object.create(Object.create(null)))',
])("another realm's %s passes by reference", (source) => {
  const value = runInNewContext(source);
  expect(prepare(z.unknown(), value) === value).toBe(true);
  expect(Object.isExtensible(value)).toBe(true);
});

test.each([
  [new Date(1), 'setTime', 'Date'],
  [new Map(), 'set', 'Map'],
  [new Set(), 'add', 'Set'],
])('a frozen %o names the refused method and the way to a copy', (value, method, type) => {
  expect(() => prepare(z.unknown(), value)[method](1)).toThrow(new RegExp(`${method}.*new ${type}\\(`));
});

test("a transform may change its copy of the input's dates, maps, sets and inherited keys", () => {
  const change = (value) => {
    value.date.setTime(2);
    value.map.set(1, 2);
    value.set.add(2);
    value.valueOf = 2;
    delete value.toString;
    return value;
  };
  const input = { date: new Date(1), map: new Map(), set: new Set(), valueOf: 1, toString: 1 };
  expect(prepare(z.any().transform(change), input)).toEqual({
    date: new Date(2),
    map: new Map([[1, 2]]),
    set: new Set([2]),
    valueOf: 2,
  });
});

describe('a transform that changes its argument', () => {
  const scribbling = z.any().transform((value) => Object.assign(value, { scribbled: true }));

  test.each([
    ['a default', scribbling.default(1), aBox],
    ['a map', z.map(z.string(), scribbling), () => new Map([['a', aBox()]])],
    ['a set', z.set(scribbling), () => new Set([aBox()])],
    ['an intersection', z.intersection(scribbling, z.object({})), aBox],
    ['z.success', z.success(scribbling), aBox],
    ['a pipe of schemas that pass it on', z.any().pipe(z.unknown()).pipe(scribbling), aBox],
  ])("does not reach the caller's object from inside %s", (_, schema, make) => {
    const input = make();
    prepare(schema, input);
    expect(input).toEqual(make());
  });

  test("does not reach the caller's object after a union has tried it", () => {
    const input = aBox();
    expect(prepare(z.union([z.string(), scribbling]), input)).toEqual({ n: 1, scribbled: true });
    expect(input).toEqual(aBox());
  });
});

test('the levels of a fresh record count towards the limit on nesting', () => {
  const nested = (levels) => Array.from({ length: levels }).reduce((inner) => ({ inner }), 1);
  const schema = z.record(z.string(), z.unknown());
  expect(Object.isFrozen(prepare(schema, nested(1000)))).toBe(true);
  expect(refusal(schema, nested(1001)).issues).toEqual([{ path: [], message: expect.stringContaining('1,000') }]);
});

test('a schema that runs out of stack refuses the whole payload, and keeps the cause', () => {
  const cause = new RangeError('Maximum call stack size exceeded');
  const schema = standard(() => {
    throw cause;
  });
  const error = refusal(schema, 1);
  expect(error.cause).toBe(cause);
  expect(error.issues).toMatchObject([{ path: [] }]);
});

describe('an asynchronous schema', () => {
  test('may change its copy of a circular input', async () => {
    const input = { box: aBox(), self: {} };
    input.self = input;
    const schema = z.any().transform(async (value) => Object.assign(value, { box: { n: 2 } }));
    const payload = await prepare(schema, input, { async: true });
    expect([payload.box, input.box]).toEqual([{ n: 2 }, aBox()]);
    expect(payload.self).toBe(payload);
  });

  const readOften = (key) => z.any().transform(async (value) => Array.from({ length: 2000 }, () => value[key]).length);

  test('may read a shared object as often as it likes', async () => {
    const shared = aBox();
    await expect(prepare(readOften('a'), { a: shared, b: shared }, { async: true })).resolves.toBe(2000);
  });

  test.each([1, null])('may read the %o in a circular input as often as it likes', async (a) => {
    const input = { a, self: {} };
    input.self = input;
    await expect(prepare(readOften('a'), input, { async: true })).resolves.toBe(2000);
  });

  test.each([
    ['z.promise', z.promise(z.string())],
    ['a transform', z.string().transform(async (text) => text)],
    ['a custom type', z.custom(async () => true)],
  ])('is refused without the option even when the input skips %s', (_, part) => {
    expect(() => prepare(z.object({ part: part.optional() }), {}, { async: undefined })).toThrow(
      expect.objectContaining({ code: 'TIDINGS_ASYNC_SCHEMA', cause: expect.any(Error) }),
    );
  });
});

test('a stored payload that is nested too deeply is refused when it is frozen again', () => {
  let payload = {};
  for (let level = 0; level < 1000; level++) payload = { payload };
  expect(() => validatedEvent('a.b', z.unknown()).prepare.freeze(payload)).toThrow(PayloadValidationError);
});

test.each(['Retry: Maximum call stack size exceeded', 'Upstream: Encountered Promise during synchronous parse'])(
  "a transform's error that only quotes %j reaches the caller",
  (message) => {
    const error = new Error(message);
    const schema = standard(() => {
      throw error;
    });
    expect(() => prepare(schema, 1)).toThrow(error);
  },
);

test.each([
  ['other', ['safeParse', 'safeParseAsync']],
  ['zod', ['safeParse']],
  ['zod', ['safeParseAsync']],
])('a schema of vendor %s with %j is checked through the standard entry', (vendor, methods) => {
  const schema = standard((value) => ({ value: value + 1 }), vendor);
  for (const method of methods) schema[method] = vi.fn();
  expect(prepare(schema, 1)).toBe(2);
});

test.each([
  [[0, 'id'], '[0].id'],
  [['1st'], '["1st"]'],
  [[], '(payload)'],
])('the path %j is written as %s', (path, written) => {
  const schema = standard(() => ({ issues: [{ path, message: 'no' }] }));
  expect(refusal(schema, 1).message).toContain(`\n  ${written}: no`);
});

test('a standard schema without a validate function is refused at the definition', () => {
  expect(() => validatedEvent('a.b', standard(undefined))).toThrow(/"a\.b".*Standard Schema/);
});
