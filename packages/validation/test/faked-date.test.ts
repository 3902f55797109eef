import mockdate from 'mockdate';
import timekeeper from 'timekeeper';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const RealDate = Date;

class HandMadeDate extends Date {
  constructor(time = 7) {
    super(time);
  }
}

const FAKES = {
  'fake timers': [() => vi.useFakeTimers({ now: 7, toFake: ['Date'] }), () => vi.useRealTimers()],
  mockdate: [() => mockdate.set(7), () => mockdate.reset()],
  timekeeper: [() => timekeeper.freeze(7), () => timekeeper.reset()],
  'a subclass': [() => vi.stubGlobal('Date', HandMadeDate), () => vi.unstubAllGlobals()],
};

async function load() {
  vi.resetModules();
  const { validatedEvent, mutableCopy } = await import('../src/index.js');
  return { event: validatedEvent('a.b', z.array(z.date()), { requireFrozen: true }), mutableCopy };
}

function expectFrozenDates({ event, mutableCopy }) {
  const input = [new Date(5)];
  const [date] = event.prepare(event.prepare(input));
  expect(date).toBeInstanceOf(Date);
  expect(date).toBeInstanceOf(RealDate);
  expect(() => date.setTime(0)).toThrow('Cannot call setTime on this Date');
  expect(() => date.setUTCFullYear(2000)).toThrow(TypeError);
  input[0].setTime(6);
  expect(date.getTime()).toBe(5);
  expect(mutableCopy(date).setTime(9)).toBe(9);
}

describe.each(Object.entries(FAKES))('with Date faked by %s', (_, [install, uninstall]) => {
  afterEach(uninstall);

  test('before Tidings loads, dates are frozen, also once the fake is gone', async () => {
    install();
    expect(new Date().getUTCFullYear()).toBe(1970);
    const tidings = await load();
    expectFrozenDates(tidings);
    uninstall();
    expectFrozenDates(tidings);
  });

  test('after Tidings loads, dates are frozen', async () => {
    const tidings = await load();
    install();
    expectFrozenDates(tidings);
  });
});
