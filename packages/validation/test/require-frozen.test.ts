import { Dispatcher } from '@tidings/dispatcher';
import { type } from 'arktype';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { validatedEvent } from '../src/index.js';
import { expectDeeplyFrozen, prepare } from './payloads.js';

class Order {
  id = '1';
  lines = [{ sku: 'tea' }];
}
const strictly = { requireFrozen: true };

test('names the path and the class of each part that cannot be frozen', () => {
  const input = {
    file: Buffer.from('a'),
    lines: [{}, { order: new Order() }],
    byId: new Map([['a', { url: new URL('https://example.com') }]]),
    byKey: new Map([[new Order(), 1]]),
    seen: new Set([/a/]),
    done() {},
    hidden: Object.defineProperty({}, 'error', { value: new Error('e') }),
  };
  const issue = (path, words) => ({ path, message: expect.stringMatching(`^${words} cannot be frozen`) });
  expect(() => prepare(z.unknown(), input, strictly)).toThrow(
    expect.objectContaining({
      code: 'TIDINGS_INVALID_PAYLOAD',
      message: expect.stringContaining('\n  lines[1].order: An instance of Order cannot be frozen'),
      issues: [
        issue(['file'], 'An instance of Buffer'),
        issue(['lines', 1, 'order'], 'An instance of Order'),
        issue(['byId', 'a', 'url'], 'An instance of URL'),
        issue(['byKey'], 'An instance of Order'),
        issue(['seen'], 'An instance of RegExp'),
        issue(['done'], 'A function'),
        issue(['hidden', 'error'], 'An instance of Error'),
      ],
    }),
  );
});

test.each([false, true])('refuses an entity that ArkType passes on, before any listener (async: %s)', async (async) => {
  const schema = type({ id: 'string', lines: type({ sku: 'string' }).array() });
  const event = validatedEvent('a.b', schema, { ...strictly, async });
  const events = new Dispatcher();
  const listener = vi.fn();
  events.on(event, listener);
  await expect(events.dispatch(event, new Order())).rejects.toThrow('(payload): An instance of Order');
  expect(listener).not.toHaveBeenCalled();
  await events.dispatch(event, { ...new Order() });
  expect(listener).toHaveBeenCalledOnce();
});

test('takes an instance that the schema turns into plain data', () => {
  const file = z.instanceof(Buffer).transform((bytes) => bytes.toString('base64'));
  const schema = z.object({ order: z.object({ id: z.string() }), file });
  const payload = prepare(schema, { order: new Order(), file: Buffer.from('a') }, strictly);
  expect(payload).toEqual({ order: { id: '1' }, file: 'YQ==' });
});

test('takes all plain data, circular or 1,000 levels deep', () => {
  const input = { at: new Date(1), map: new Map([[{}, new Set([[1n]])]]), bare: Object.create(null), self: {} };
  input.self = input;
  expectDeeplyFrozen(prepare(z.unknown(), input, strictly));
  const deep = Array.from({ length: 1000 }).reduce((inner) => ({ inner }), 1);
  expectDeeplyFrozen(prepare(z.unknown(), deep, strictly));
});

test('is true or false, and is named when it is misspelt', () => {
  expect(() => validatedEvent('a.b', z.any(), { requireFrozen: 'yes' })).toThrow(/requireFrozen.*true or false/);
  expect(() => validatedEvent('a.b', z.any(), { requireFreeze: true })).toThrow(/requireFrozen.*"requireFreeze"/);
});
