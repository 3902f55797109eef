import { AsyncListenerError, Dispatcher } from '@tidings/dispatcher';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { PayloadValidationError, validatedEvent } from '../src/index.js';

const schema = z.object({ total: z.string().transform(Number) });
const Paid = validatedEvent('order.paid', schema);
const PaidLater = validatedEvent('order.paid', schema, { async: true });

function listening(event) {
  const events = new Dispatcher();
  const seen = [];
  events.on(event, (payload) => seen.push(payload));
  events.on('order.*', (payload) => seen.push(payload));
  return { events, seen };
}

test('dispatchSync gives every listener the same frozen output', () => {
  const { events, seen } = listening(Paid);
  events.dispatchSync(Paid, { total: '3' });
  expect(seen).toEqual([{ total: 3 }, { total: 3 }]);
  expect(seen[0]).toBe(seen[1]);
  expect(() => Object.assign(seen[0], { total: 0 })).toThrow(TypeError);
});

test.each([Paid, PaidLater])('a bad payload reaches no listener, by definition or by name', async (event) => {
  const { events, seen } = listening(event);
  await expect(events.dispatch(event, { total: 3 })).rejects.toBeInstanceOf(PayloadValidationError);
  await expect(events.dispatch('order.paid', { total: 3 })).rejects.toBeInstanceOf(PayloadValidationError);
  expect(seen).toEqual([]);
});

test('a bad payload is refused when nobody listens, and under any error policy', () => {
  const events = new Dispatcher({ errorPolicy: 'report', onError: vi.fn() });
  expect(() => events.dispatchSync(Paid, {})).toThrow(PayloadValidationError);
});

test('an async event needs dispatch', async () => {
  const { events, seen } = listening(PaidLater);
  expect(() => events.dispatchSync(PaidLater, { total: '1' })).toThrow(AsyncListenerError);
  await events.dispatch(PaidLater, { total: '2' });
  expect(seen).toEqual([{ total: 2 }, { total: 2 }]);
});

test.each([Paid, PaidLater])('a pending event keeps the input as it was when recorded', async (event) => {
  const { events, seen } = listening(event);
  const input = { total: '1' };
  const pending = event.with(input);
  input.total = '2';
  await events.dispatchAll([pending]);
  expect(seen).toEqual([{ total: 1 }, { total: 1 }]);
});
