import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { expectDeeplyFrozen, expectNothingFrozen, objectsIn, prepare } from './payloads.js';

const snapshot = (input) => prepare(z.unknown(), input);

describe('Date, Map and Set', () => {
  const samples = () => ({ date: new Date(5), map: new Map([[{ k: 1 }, [1]]]), set: new Set([{ m: 1 }]) });
  const setters = Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'));

  test.each([
    ...setters.map((name) => ['date', name]),
    ...['set', 'delete', 'clear'].map((name) => ['map', name]),
    ...['add', 'delete', 'clear'].map((name) => ['set', name]),
  ])('%s.%s throws and changes nothing', (key, mutator) => {
    const payload = snapshot(samples());
    expect(() => payload[key][mutator](1, 1)).toThrow(new RegExp(`Cannot call ${mutator} .* Change a copy`));
    expect(payload).toEqual(samples());
  });

  test('compare, print, serialise and clone as before', () => {
    const payload = snapshot(samples());
    expect(payload.date).toBeInstanceOf(Date);
    expect(payload.map).toBeInstanceOf(Map);
    expect(payload.set).toBeInstanceOf(Set);
    expect(payload).toStrictEqual(samples());
    expect(payload).not.toEqual({ ...samples(), set: new Set([{ m: 2 }]) });
    expect(JSON.stringify(payload)).toBe(JSON.stringify(samples()));
    expect(inspect(payload)).toBe(inspect(samples()));
    expect(structuredClone(payload)).toStrictEqual(samples());
  });

  test('give copies that can be changed', () => {
    const { date, map, set } = snapshot(samples());
    expect(new date.constructor(date).setTime(9)).toBe(9);
    expect(structuredClone(map).set(1, 1).size).toBe(2);
    expect(new Set(set).add(1).size).toBe(2);
  });

  test('are frozen under fake timers too', () => {
    const before = new Date(1);
    vi.useFakeTimers({ now: 7 });
    onTestFinished(() => vi.useRealTimers());
    const payload = prepare(z.array(z.date().refine(Boolean)), [before, new Date()]);
    expect(payload).toEqual([new Date(1), new Date(7)]);
    expectDeeplyFrozen(payload);
  });

  test('are frozen when they come from another realm', () => {
    const input = runInNewContext('({ list: [new Date(5), new Map([[1, {}]]), new Set([1])] })');
    const payload = snapshot(input);
    expect(payload).toEqual({ list: [new Date(5), new Map([[1, {}]]), new Set([1])] });
    expectDeeplyFrozen(payload);
    expectNothingFrozen(input);
  });
});

test('passes instances of other classes by reference, untouched', () => {
  class Money {
    parts = [1];
  }
  const subclassed = [Date, Map, Set, Array].map((Base) => new (class extends Base {})());
  const instances = [new Money(), new Uint8Array(2), Buffer.from('a'), /a/g, new Error('e'), () => {}, ...subclassed];
  const payload = snapshot(instances);
  for (const [index, instance] of instances.entries()) expect(payload[index]).toBe(instance);
  expectNothingFrozen(instances);
});

test('keeps circular and shared references, across fields and collections', () => {
  const node = { map: new Map(), set: new Set(), list: [] };
  node.map.set(node, node.map);
  node.set.add(node);
  node.list.push(node);
  const { a, b } = prepare(z.object({ a: z.unknown(), b: z.array(z.any()) }), { a: node, b: [node] });
  expect(a).not.toBe(node);
  expect(b[0]).toBe(a);
  expect(a.list[0]).toBe(a);
  expect(a.map.get(a)).toBe(a.map);
  expect(a.set.has(a)).toBe(true);
});

test('copies a shared object once, however many paths lead to it', () => {
  let diamond = {};
  for (let level = 0; level < 200; level++) diamond = { left: diamond, right: diamond };
  expect(objectsIn(snapshot(diamond))).toHaveLength(201);
});

test('keeps an own __proto__ key as data', () => {
  const json = '{"__proto__":{"admin":true},"constructor":{"a":1}}';
  const payload = snapshot(JSON.parse(json));
  expect(JSON.stringify(payload)).toBe(json);
  expect(Object.getPrototypeOf(payload)).toBe(Object.prototype);
  expectDeeplyFrozen(payload);
});

test('leaves Object.prototype alone when a shape names __proto__', () => {
  prepare(z.object({ ['__proto__']: z.object({}).optional() }), {});
  expect(Object.isFrozen(Object.prototype)).toBe(false);
});

test('reads a getter once and keeps its value', () => {
  let reads = 0;
  const payload = snapshot({
    get count() {
      return [++reads];
    },
  });
  expect([payload.count, payload.count, reads]).toEqual([[1], [1], 1]);
});

test('keeps symbol keys, hidden properties and a null prototype', () => {
  const tag = Symbol('tag');
  const input = Object.create(null, { hidden: { value: [1] }, [tag]: { value: [2], enumerable: true } });
  const payload = snapshot(input);
  expect(Object.getPrototypeOf(payload)).toBe(null);
  expect({ ...payload }).toEqual({ [tag]: [2] });
  expect(payload.hidden).toEqual([1]);
  expectDeeplyFrozen(payload);
  expectNothingFrozen(input);
});

test('keeps the holes and extra properties of an array, whatever its length', () => {
  const payload = snapshot(Object.assign(new Array(2 ** 32 - 1), { 7: {}, extra: [1] }));
  expect(payload.length).toBe(2 ** 32 - 1);
  expect(Object.keys(payload)).toEqual(['7', 'extra']);
  expect(Object.isFrozen(payload.extra)).toBe(true);
});

test('does not take an array with one hole and one extra property for a dense one', () => {
  expect(Object.keys(snapshot(Object.assign(new Array(2), { 1: 'a', extra: 'b' })))).toEqual(['1', 'extra']);
});

test('does not trust an object that is frozen only on top', () => {
  const input = Object.freeze({ list: [1] });
  const payload = snapshot(input);
  input.list.push(2);
  expect(payload).toEqual({ list: [1] });
});

test('detaches from a proxy', () => {
  const { proxy, revoke } = Proxy.revocable({ list: [1] }, {});
  const payload = snapshot({ proxy });
  revoke();
  expect(payload).toEqual({ proxy: { list: [1] } });
});

test('takes 100,000 items', () => {
  const items = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  for (const schema of [z.array(z.object({ id: z.number() })), z.unknown()]) {
    const payload = prepare(schema, items);
    expect(payload.filter((item, id) => item.id === id && Object.isFrozen(item)).length).toBe(100_000);
  }
});

test('any data, with any references inside it, gives an equal, frozen and separate graph', () => {
  const data = fc.anything({
    withDate: true,
    withMap: true,
    withSet: true,
    withBigInt: true,
    withNullPrototype: true,
    withSparseArray: true,
    maxDepth: 3,
    key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'toString', '0')),
  });
  const links = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 3 });
  const print = (value) => inspect(value, { depth: null, maxArrayLength: null });

  fc.assert(
    fc.property(fc.array(data, { maxLength: 4 }), links, (input, pairs) => {
      const originals = objectsIn(input);
      for (const [from, to] of pairs) originals[from % originals.length].link = originals[to % originals.length];
      const before = print(input);

      const payload = snapshot(input);

      expect([print(payload), print(input)]).toEqual([before, before]);
      expect(objectsIn(payload).length).toBe(objectsIn(input).length);
      expectDeeplyFrozen(payload);
      expectNothingFrozen(input);
    }),
    { seed: 20_251, numRuns: 300 },
  );
});
