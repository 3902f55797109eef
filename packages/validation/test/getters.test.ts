import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { expectDeeplyFrozen, expectNothingFrozen, prepare } from './payloads.js';

const notLoaded = new Error('relation not loaded');
const throwNotLoaded = () => {
  throw notLoaded;
};
const withGetter = (object, key, get) => Object.defineProperty(object, key, { get, enumerable: true });
const order = z.object({ id: z.string(), line: z.object({ tags: z.array(z.string()) }) });

describe.each([
  ['zod 4, readonly', order.readonly(), {}],
  ['zod 4, preprocess', z.preprocess((input) => input, order), {}],
  ['zod 4, async', order, { async: true }],
  ['zod 3', z3.object({ id: z3.string(), line: z3.object({ tags: z3.array(z3.string()) }) }), {}],
  ['Valibot', v.object({ id: v.string(), line: v.object({ tags: v.array(v.string()) }) }), {}],
])('a schema whose input is copied first (%s)', (_, schema, options) => {
  const run = async (input) => prepare(schema, input, options);
  const anOrder = () => ({ id: '1', line: { tags: ['a'] } });

  test('never calls a getter that it strips, at any depth, also in a circular input', async () => {
    const load = vi.fn(throwNotLoaded);
    const input = withGetter(anOrder(), 'customer', load);
    withGetter(input.line, 'product', load).order = input;
    Object.defineProperty(input, 'hidden', { get: load });
    expect(await run(input)).toEqual(anOrder());
    expect(load).not.toHaveBeenCalled();
  });

  test('is not failed by a proxy that refuses a stripped key', async () => {
    const get = (target, key) => (key === 'customer' ? throwNotLoaded() : target[key]);
    expect(await run(new Proxy({ ...anOrder(), customer: null }, { get }))).toEqual(anOrder());
  });

  test('gets a key that a proxy answers for and does not list', async () => {
    const line = { tags: ['a'] };
    const get = (target, key) => (key === 'line' ? line : target[key]);
    const payload = await run(new Proxy({ id: '1' }, { get, has: (target, key) => key === 'line' || key in target }));
    expect(payload).toEqual(anOrder());
    expectDeeplyFrozen(payload);
    expectNothingFrozen(line);
  });

  test('calls a getter that it keeps once, on its own object, and copies the value', async () => {
    const line = { tags: ['a'] };
    const get = vi.fn(() => line);
    const input = withGetter({ id: '1' }, 'line', get);
    const payload = await run(input);
    expect(payload).toEqual(anOrder());
    expect(get.mock.contexts.map((context) => context === input)).toEqual([true]);
    expectDeeplyFrozen(payload);
    expectNothingFrozen(line);
  });

  test('passes on the error of a getter that it keeps', async () => {
    await expect(run(withGetter({ id: '1' }, 'line', throwNotLoaded))).rejects.toBe(notLoaded);
  });
});

test("a transform may replace a getter, or change its value, and leaves the caller's alone", () => {
  const line = { n: 1 };
  const input = withGetter(withGetter({}, 'customer', throwNotLoaded), 'line', () => line);
  const schema = z.any().transform((value) => {
    value.customer = null;
    value.line.n++;
    return value;
  });
  const payload = prepare(schema, input);
  expect(Object.getOwnPropertyDescriptor(payload, 'line')).toMatchObject({ value: { n: 2 }, writable: false });
  expect([payload.customer, line]).toEqual([null, { n: 1 }]);
});

test('a schema that awaits at each level does not follow a circle of getters for ever', async () => {
  const schema = v.lazyAsync(async () => v.objectAsync({ next: v.optionalAsync(schema) }));
  const first = withGetter({}, 'next', () => second);
  const second = withGetter({}, 'next', () => first);
  const endless = () => withGetter({}, 'next', endless);
  await expect(prepare(schema, first, { async: true })).rejects.toThrow('Circular');
  await expect(prepare(schema, endless(), { async: true })).rejects.toThrow('1,000 levels');
});
