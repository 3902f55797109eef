import { deepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { validatedEvent } from 'tidings/validation';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { Box, decode, encode, Money, nest, roundTrip } from './round-trip.js';

const sparse = (length, items) => Object.assign(new Array(length), items);

describe('a stored payload', () => {
  it.each([
    ['undefined', undefined],
    ['null', null],
    ['unusual numbers', [-0, Number.NaN, Infinity, -Infinity, 5e-324, 1e21, -(2n ** 80n)]],
    ['a property that is undefined', { note: undefined }],
    ['NUL and lone surrogates', { '\0\ud800': '\udc00\0\\u0000 😀 \\\ud83d' }],
    ['the earliest and latest dates', [new Date(-8.64e15), new Date(8.64e15)]],
    ['maps and sets', new Map([[{ a: 1 }, new Set([undefined, Number.NaN, new Date(1)])]])],
    ['holes', [sparse(3, { 1: 'a' }), sparse(2 ** 32 - 1, { 7: 'b' })]],
    ['no prototype', Object.assign(Object.create(null), { a: 1, ['__proto__']: 2 })],
    ['keys that objects inherit', { constructor: 1, toString: 2, toJSON: 3, hasOwnProperty: 4 }],
    [
      'arrays that look like tags',
      [
        ['Date', 'x'],
        ['Instance', 1],
        [-7, 3],
      ],
    ],
    ['bytes', [Buffer.from('héllo'), Buffer.alloc(0), new Float64Array([-0, 1.5]), new Uint8Array([1, 2]).buffer]],
    ['a regular expression and a URL', [/a\/\0\ud800/giu, new URL('https://example.com/a?b#c')]],
    ['instances, inside instances too', new Box([new Money(5n, 'EUR'), new Box(0), new Box(undefined)])],
  ])('keeps %s', (_, payload) => deepStrictEqual(roundTrip(payload), payload));

  it('keeps an invalid date', () => {
    expect(roundTrip(new Date(Number.NaN)).getTime()).toBeNaN();
  });

  it('keeps an own __proto__ key as data, in its place', () => {
    const text = '{"a":1,"__proto__":{"admin":true},"__proto___":2,"__proto_":3}';
    const { content } = roundTrip(new Box(JSON.parse(text)));
    expect(JSON.stringify(content)).toBe(text);
    expect(content.admin).toBeUndefined();
  });

  it('keeps circular and shared references', () => {
    const price = new Money(1n, 'EUR');
    const order = { prices: [price, price], map: new Map(), set: new Set() };
    order.map.set(order, order.map);
    order.set.add(order.prices);
    const copy = roundTrip(order);
    expect(copy.prices[0]).toBe(copy.prices[1]);
    expect(copy.map.get(copy)).toBe(copy.map);
    expect(copy.set.has(copy.prices)).toBe(true);
  });

  it.each([
    ['objects', 1000, (inner) => ({ inner }), (outer) => outer.inner],
    ['arrays', 1000, (inner) => [inner], (outer) => outer[0]],
    ['maps', 1000, (inner) => new Map([[1, inner]]), (outer) => outer.get(1)],
    ['instances', 500, (inner) => new Box(inner), (outer) => outer.content],
  ])('keeps %s nested %i deep', (_, levels, wrap, unwrap) => {
    let value = roundTrip(nest(levels, wrap));
    for (let level = 0; level < levels; level++) value = unwrap(value);
    expect(value).toBe('core');
  });

  it('holds only the bytes in view, not the memory around them', () => {
    const memory = new Uint8Array(10_000).fill(7);
    const payload = [memory.subarray(4, 6), Buffer.from(memory.buffer, 4, 2)];
    deepStrictEqual(roundTrip(payload, { maxBytes: 500 }), payload);
  });

  it("takes another realm's data", () => {
    const source = '({ a: [new Date(1), new Map([[1, new Set([2])]]), /a/, new Uint8Array([1])] })';
    const expected = { a: [new Date(1), new Map([[1, new Set([2])]]), /a/, new Uint8Array([1])] };
    deepStrictEqual(roundTrip(runInNewContext(source)), expected);
  });

  it('takes the dates of fake timers', () => {
    vi.useFakeTimers({ now: 5 });
    onTestFinished(() => void vi.useRealTimers());
    const copy = roundTrip(Object.freeze(new Date()));
    expect(copy.getTime()).toBe(5);
    expect(() => copy.setTime(6)).toThrow(/frozen/);
  });

  it('reads a getter once, and changes nothing of the original', () => {
    let reads = 0;
    const payload = {
      get count() {
        return ++reads;
      },
    };
    expect(roundTrip(payload)).toEqual({ count: 1 });
    expect([reads, Object.isFrozen(payload)]).toEqual([1, false]);
  });

  it('comes back equal whatever it, the names and the captured value hold', () => {
    const unit = fc.oneof(fc.constantFrom('\0', '\ud800', '\udfff', '\\', '"', 'u'), fc.string({ unit: 'binary' }));
    const text = fc.string({ unit, maxLength: 4 });
    const key = fc.oneof(text, fc.constantFrom('__proto__', '__proto___', 'then', 'length', '0'));
    const leaves = [text, fc.double(), fc.bigInt(), fc.date({ noInvalidDate: true }), fc.constantFrom(null, undefined)];
    const data = fc.anything({
      key,
      values: [...leaves, fc.uint8Array().map((bytes) => Buffer.from(bytes)), text.map((name) => new Money(1n, name))],
      maxDepth: 4,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    const jobs = fc.record({
      event: text,
      id: text,
      listener: text,
      trail: fc.array(text),
      payload: data,
      saved: data,
    });
    fc.assert(
      fc.property(jobs, (job) => {
        const envelope = encode(job);
        for (const stored of Object.values(envelope).flat()) expect(String(stored)).not.toMatch(/[\0\p{Surrogate}]/u);
        deepStrictEqual(decode(envelope), { ...job });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('freezing', () => {
  const double = vi.fn((total) => total * 2);
  const OrderPlaced = validatedEvent(
    'order.placed',
    z.object({ total: z.number().transform(double), at: z.date(), rest: z.unknown() }),
  );
  const validate = (rest) => OrderPlaced.with({ total: 2, at: new Date(1), rest }).payload;
  const withDefinition = { definitionOf: () => OrderPlaced };

  it.each([
    ['with', withDefinition],
    ['without', {}],
  ])('freezes a validated payload %s its definition, and runs no transform', (_, options) => {
    const payload = validate({ map: new Map([[1, [2]]]), set: new Set([1]), box: new Box([1]) });
    double.mockClear();
    const copy = roundTrip(payload, options);

    expect(copy).toStrictEqual(payload);
    expect(double).not.toHaveBeenCalled();
    expect(() => Object.assign(copy, { total: 1 })).toThrow(TypeError);
    expect(() => copy.rest.map.get(1).push(3)).toThrow(TypeError);
    expect(() => copy.at.setFullYear(2000)).toThrow(/frozen/);
    expect(() => copy.rest.map.clear()).toThrow(/frozen/);
    expect(() => copy.rest.set.add(2)).toThrow(/frozen/);
    expect([copy.rest.box, copy.rest.box.content].map(Object.isFrozen)).toEqual([false, false]);
  });

  it('gives the very prototypes that inline listeners saw when it has the definition', () => {
    const payload = validate([new Map(), new Set()]);
    deepStrictEqual(roundTrip(payload, withDefinition), payload);
  });

  it('takes the deepest payload that validation does', () => {
    const payload = validate(nest(999));
    expect(JSON.stringify(roundTrip(payload, withDefinition))).toBe(JSON.stringify(payload));
  });

  it('freezes exactly what was frozen', () => {
    const copy = roundTrip({ cold: Object.freeze({ warm: [] }), price: Object.freeze(new Money(1n, 'EUR')) });
    expect([copy, copy.cold, copy.cold.warm, copy.price].map(Object.isFrozen)).toEqual([false, true, false, true]);
    expect(Object.isFrozen(roundTrip({ total: 1 }, withDefinition))).toBe(false);
  });
});
