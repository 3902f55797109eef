import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { RUNS_BEFORE_UNROLLING } from '../src/deliver/unroll.js';
import { throwing } from './support/errors.js';

const forbidden = process.execArgv.includes('--disallow-code-generation-from-strings');
const forced = RUNS_BEFORE_UNROLLING === 1;
const inGeneratedCode = () => /\broute\d+ /.test(new Error().stack);

function watchSources() {
  const sources = [];
  const construct = (real, args) => {
    sources.push(args.join());
    return new real(...args);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return sources;
}

function heat(events, event, times = RUNS_BEFORE_UNROLLING) {
  for (let run = 0; run < times; run++) events.dispatchSync(event);
}

afterEach(() => vi.unstubAllGlobals());

it(forbidden ? 'asks once, and stays on the loop' : 'moves a hot route to generated code', () => {
  const sources = watchSources();
  const events = new Dispatcher();
  for (const name of ['a', 'b']) {
    let generated: boolean;
    events.on(name, (probe) => {
      if (probe) generated = inGeneratedCode();
    });
    heat(events, name);
    events.dispatchSync(name, true);
    expect(generated).toBe(!forbidden);
  }
  expect(sources).toHaveLength(forbidden ? 1 : 2);
});

it.skipIf(forbidden)('moves a hot route with several listeners too, and keeps their order', () => {
  const events = new Dispatcher();
  const calls = [];
  for (const name of ['first', 'second']) events.on('a', (probe) => probe && calls.push([name, inGeneratedCode()]));
  heat(events, 'a');
  events.dispatchSync('a', true);
  expect(calls).toEqual([
    ['first', true],
    ['second', true],
  ]);
});

it.skipIf(forbidden || forced)('moves a hot route only once it stands out from 70 that take turns', () => {
  const sources = watchSources();
  const events = new Dispatcher();
  const names = Array.from({ length: 70 }, (_, index) => `event.${index}`);
  for (const name of names) events.on(name, () => {});
  for (let run = 0; run < RUNS_BEFORE_UNROLLING; run++) for (const name of names) events.dispatchSync(name);
  expect(sources).toHaveLength(0);
  heat(events, 'event.0');
  expect(sources).toHaveLength(1);
});

describe.skipIf(forbidden)('generated code', () => {
  it('holds none of the user’s text', () => {
    const sources = watchSources();
    const events = new Dispatcher();
    const event = defineEvent('secret"); throw 1; //');
    events.on(event, () => {}, { name: 'secret\n}' });
    heat(events, event);
    expect(sources).toEqual([expect.not.stringContaining('secret')]);
  });

  it.each([
    [64, 1],
    [65, 0],
  ])('is made for a route of %i listeners %i times', (listeners, made) => {
    const sources = watchSources();
    const events = new Dispatcher();
    for (let count = 0; count < listeners; count++) events.on('a', () => {});
    heat(events, 'a');
    expect(sources).toHaveLength(made);
  });

  it('is tried again if the stack ran out while it was made', () => {
    const events = new Dispatcher();
    events.on('a', () => {});
    vi.stubGlobal('Function', new Proxy(Function, { construct: throwing(new RangeError('Stack exceeded')) }));
    heat(events, 'a');
    vi.unstubAllGlobals();
    const sources = watchSources();
    heat(events, 'a');
    expect(sources).toHaveLength(1);
  });

  it('is left behind when the subscriptions change', () => {
    const events = new Dispatcher();
    const [first, second] = [vi.fn(), vi.fn()];
    const off = events.on('a', first);
    heat(events, 'a');
    off();
    events.on('*', second);
    events.dispatchSync('a');
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([RUNS_BEFORE_UNROLLING, 1]);
  });

  it('yields to an interceptor that comes later', () => {
    const events = new Dispatcher();
    events.on('a', () => {});
    heat(events, 'a');
    const dispatch = vi.fn();
    events.use({ dispatch });
    events.dispatchSync('a');
    expect(dispatch).toHaveBeenCalledOnce();
  });

  it.skipIf(forced)('is not made for a route that keeps changing, or for one among hundreds', () => {
    const sources = watchSources();
    const events = new Dispatcher();
    for (let run = 0; run < 2 * RUNS_BEFORE_UNROLLING; run++) {
      const off = events.on('a', () => {});
      events.dispatchSync('a');
      off();
      for (let other = 0; other < 200; other++) events.dispatchSync(`other.${other}`);
    }
    expect(sources).toEqual([]);
  });
});
