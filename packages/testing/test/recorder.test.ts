import { Dispatcher, defineEvent, UnknownEventError } from 'tidings';
import { EventAssertionError, recordEvents } from 'tidings/testing';
import 'tidings/testing/vitest';
import { validatedEvent } from 'tidings/validation';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';

const Placed = validatedEvent('order.placed', z.object({ total: z.number() }));
const setUp = (options?, events = new Dispatcher()) => ({ events, recorder: recordEvents(events, options) });

it('records nested dispatches in order, with payloads as they were', async () => {
  const { events, recorder } = setUp();
  events.on('a', (payload: { items: number[] }) => events.dispatch('b', payload.items.push(2)));
  await events.dispatch('a', { items: [1] });
  expect(recorder.payloads('**')).toEqual([{ items: [1] }, 2]);
  recorder.clear();
  expect(recorder).toHaveDispatchedNothing();
});

it('records very deep payloads, and runs no getter', () => {
  const { events, recorder } = setUp();
  const get = vi.fn();
  let deep = Object.defineProperty({}, 'lazy', { get, enumerable: true });
  for (let level = 0; level < 20_000; level++) deep = { deep };
  events.dispatchSync('a', deep);
  expect(recorder.payloads('a')[0] === deep).toBe(false);
  expect(get).not.toHaveBeenCalled();
});

it('copies a date made under fake timers', () => {
  const { events, recorder } = setUp();
  vi.useFakeTimers();
  const date = new Date(1);
  events.dispatchSync('a', date);
  vi.useRealTimers();
  date.setTime(2);
  expect(recorder).toHaveDispatched('a', new Date(1));
});

it.each(['inline', 'afterCommit', 'afterRollback', 'afterResponse', 'background', 'durable'] as const)(
  'holds back a faked event from its %s listener, and still validates it',
  async (delivery) => {
    const { events, recorder } = setUp({ fake: 'order.*' });
    const listener = vi.fn();
    events.on(Placed, listener, { delivery, name: 'listener' });
    await events.dispatch(Placed, { total: 1 });
    await expect(events.dispatch(Placed, { total: 'x' } as never)).rejects.toThrow('total');
    await events.drain();
    expect(listener).not.toHaveBeenCalled();
    expect(recorder.all()).toMatchObject([{ payload: { total: 1 }, faked: true }]);
  },
);

it.each([
  [true, false],
  [false, true],
])('serves two recorders, faking %s and %s, until each is restored', (...fakes) => {
  const events = new Dispatcher();
  const listener = vi.fn();
  events.once('a', listener);
  const recorders = fakes.map((fake) => recordEvents(events, { fake }));
  events.dispatchSync('a', 1);
  recorders[fakes.indexOf(true)][Symbol.dispose]();
  events.dispatchSync('a', 2);
  for (const recorder of recorders) recorder.restore();
  events.dispatchSync('a', 3);
  expect(recorders.map((recorder) => recorder.payloads('a'))).toEqual(fakes.map((fake) => (fake ? [1] : [1, 2])));
  expect(listener.mock.calls.map(([payload]) => payload)).toEqual([2]);
});

it('counts a rolled-back event and marks it, also when only an outer unit rejects', async () => {
  const { events, recorder } = setUp();
  const work = events.unitOfWork(async () => {
    await events.unitOfWork(() => events.dispatch(Placed, { total: 1 }));
    throw new Error('undone');
  });
  await expect(work).rejects.toThrow('undone');
  expect(recorder.all()[0].rolledBack).toBe(true);
  expect(() => recorder.assertNotDispatched(Placed)).toThrow('{ total: 1 } (rolled back)');
});

it('shows what was dispatched instead, and where it differs', () => {
  const { events, recorder } = setUp();
  events.dispatchSync(Placed, { total: 30 });
  events.dispatchSync('stock.reserved');
  const message = `Expected "order.placed" to be dispatched with { total: 40 }.
Dispatched:
  1. "order.placed" { total: 30 }
     ↳ payload.total is 30, expected 40
  2. "stock.reserved"`;
  expect(() => recorder.assertDispatched(Placed, { total: 40 })).toThrow(new EventAssertionError(message));
  expect(() => expect(recorder).toHaveDispatched(Placed, { total: 40 })).toThrow(message);
  expect(() => expect(recorder).not.toHaveDispatched(Placed)).toThrow('not to be dispatched');
  expect(() => expect(recorder).toHaveDispatchedTimes('**', 1)).toThrow('once, but it was dispatched 2 times');
  expect(() => expect(recorder).not.toHaveDispatchedTimes(Placed, 1)).toThrow('not to be dispatched once');
  expect(() => recorder.assertNothingDispatched()).toThrow('Expected nothing');
});

it('keeps a message short and harmless, with the relevant event in it', () => {
  const { events, recorder } = setUp();
  const nasty = 'a\n\x1b[2J\x9bz';
  for (let n = 0; n < 500; n++) events.dispatchSync(nasty, { [nasty]: Symbol(nasty), text: nasty.repeat(999) });
  events.dispatchSync(Placed, { total: 1 });
  const failing = () => recorder.assertNotDispatched(Placed);
  expect(failing).toThrow(/501\. "order.placed".*491 more/s);
  expect(failing).toThrow(/^(?:\P{Cc}{1,300}\n){13}\P{Cc}+$/u);
});

it.each(['order.plcaed', 'order.place', 'Order.Placed', 'order_placed', 'ordr.*'])('refuses the slip %s', (typo) => {
  const { events, recorder } = setUp();
  events.on(Placed, () => {});
  expect(() => recorder.assertNotDispatched(typo)).toThrow('Did you mean');
  expect(() => recorder.assertDispatchedTimes(typo, 0)).toThrow('Did you mean');
  expect(() => recorder.payloads(typo)).toThrow('Did you mean');
  expect(() => expect(recorder).not.toHaveDispatched(typo)).toThrow('Did you mean');
});

it('accepts other names, other versions and definitions', () => {
  const { events, recorder } = setUp();
  events.dispatchSync('order.placed1');
  expect(recorder).not.toHaveDispatched(['order.paid', 'order.placed2', defineEvent('order.placad1')]);
});

it('goes by a closed catalogue', () => {
  const events = new Dispatcher({ definitions: [Placed, defineEvent('order.places')] });
  const { recorder } = setUp({}, events);
  events.dispatchSync(Placed, { total: 1 });
  expect(recorder).not.toHaveDispatched('order.places');
  expect(() => recorder.assertNotDispatched('other')).toThrow(UnknownEventError);
  expect(() => recordEvents(events, { fake: 'other' })).toThrow(UnknownEventError);
  expect(events.hasListeners()).toBe(false);
});

it("lets a predicate's error through, and refuses wrong arguments", () => {
  const { events, recorder } = setUp();
  events.dispatchSync('a', '{');
  expect(() => expect(recorder).not.toHaveDispatched('a', JSON.parse)).toThrow(SyntaxError);
  for (const wrong of [
    () => recorder.assertDispatched('a', async () => false),
    () => recorder.assertNotDispatched(undefined as never),
    () => recorder.assertNotDispatched('order.pla*'),
    () => recorder.assertDispatchedTimes('a', -1),
    () => recorder.assertNothingDispatched('a'),
    () => recordEvents({} as never),
    () => recordEvents(events, { fakes: true } as never),
    () => recordEvents(events, { fake: 1 } as never),
    () => expect(events).not.toHaveDispatched('a'),
  ]) {
    expect(wrong).toThrow(TypeError);
  }
});
