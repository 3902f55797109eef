import { DispatchError, defineEvent, type PendingEvent, UnknownEventError } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, rejectionOf, throwing } from './support/errors.js';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp } from './support/set-up.js';

const Step = defineEvent<string>(EVENT);
const Slow = defineEvent<string, Promise<string>>('order.checked', { prepare: (input) => input });
const boom = new Error('boom');

function listening(...options: Parameters<typeof setUp>) {
  const kit = setUp(...options);
  const heard: unknown[] = [];
  kit.events.on('**', (payload) => heard.push(payload));
  return { ...kit, heard };
}

describe('with', () => {
  it('prepares at its own call, and not again', async () => {
    const { events, heard } = listening();
    const prepare = vi.fn((order: { total: number }) => order.total);
    const order = { total: 1 };
    const pending = defineEvent(EVENT, { prepare }).with(order);
    order.total = 2;
    await events.dispatchAll([pending]);
    expect(heard).toEqual([1]);
    expect(prepare).toHaveBeenCalledOnce();
  });

  it('throws a refusal where the event is recorded', () => {
    expect(() => defineEvent<never, void>(EVENT, { prepare: throwing(boom) }).with()).toThrow(boom);
  });
});

describe('dispatchAll', () => {
  it('takes any iterable, an empty one too', async () => {
    const { events, heard } = listening();
    function* recorded() {
      yield Step.with('c');
    }
    for (const pending of [[], [Step.with('a')], new Set([Step.with('b')]), recorded()]) {
      await expect(events.dispatchAll(pending)).resolves.toBeUndefined();
    }
    expect(heard).toEqual(['a', 'b', 'c']);
  });

  it('finishes each event before the next, each with an id of its own', async () => {
    const { events, add, heard } = listening();
    const work = gate();
    const ids = new Set();
    add('slow', {}, (_, { id }) => ids.add(id) && work.passed);
    const done = events.dispatchAll([Step.with('a'), Step.with('b')]);
    await nextTurn();
    expect(heard).toEqual(['a']);
    work.open();
    await done;
    expect(heard).toEqual(['a', 'b']);
    expect(ids.size).toBe(2);
  });

  it('delivers nothing until all are prepared, and then keeps their order', async () => {
    const { events, heard } = listening();
    const [second, third] = [gate<string>(), gate<string>()];
    const done = events.dispatchAll([Step.with('a'), Slow.with(second.passed), Slow.with(third.passed)]);
    third.open('c');
    await nextTurn();
    expect(heard).toEqual([]);
    second.open('b');
    await done;
    expect(heard).toEqual(['a', 'b', 'c']);
  });

  it('delivers nothing if one is refused, however long ago', async () => {
    const { events, heard } = listening();
    const pending = [Step.with('a'), Slow.with(Promise.reject(boom))];
    await nextTurn();
    await expect(events.dispatchAll(pending)).rejects.toBe(boom);
    expect(heard).toEqual([]);
  });

  it('delivers nothing if the iterable throws', async () => {
    const { events, heard } = listening();
    function* recorded() {
      yield Step.with('a');
      throw boom;
    }
    await expect(events.dispatchAll(recorded())).rejects.toBe(boom);
    expect(heard).toEqual([]);
  });

  it('delivers nothing if one is not in the catalogue', async () => {
    const { events, heard } = listening({ definitions: [Step] });
    await expect(events.dispatchAll([Step.with('a'), defineEvent('typo').with()])).rejects.toThrow(UnknownEventError);
    expect(heard).toEqual([]);
  });

  it.each([Step, EVENT, undefined, { event: Step, payload: 'unchecked' }])(
    'delivers nothing if one is %j and no pending event',
    async (wrong) => {
      const { events, heard } = listening();
      expectError(await rejectionOf(events.dispatchAll([Step.with('a'), wrong as never])), TypeError, 'with');
      expect(heard).toEqual([]);
    },
  );

  it.each([
    ['throw', Error],
    ['collect', DispatchError],
  ] as const)('ends at the first failure under %s', async (errorPolicy, kind) => {
    const { events, add, heard } = listening({ errorPolicy });
    add('fails', { filter: (payload) => payload === 'b' }, throwing(boom));
    expectError(await rejectionOf(events.dispatchAll([...'abc'].map(Step.with))), kind);
    expect(heard).toEqual(['a', 'b']);
  });

  it('goes on after a reported failure and after a stop', async () => {
    const { events, add, heard } = listening({ errorPolicy: 'report' });
    add('fails', {}, throwing(boom));
    add('stops', {}, (_, context) => context.stopPropagation());
    await events.dispatchAll([...'ab'].map(Step.with));
    expect(heard).toEqual(['a', 'b']);
  });

  it('is not disturbed by changes to the list', async () => {
    const { events, add, heard } = listening();
    const recorded: PendingEvent[] = [...'ab'].map(Step.with);
    add('clears', {}, () => recorded.splice(0, 2, Step.with('added')));
    await events.dispatchAll(recorded);
    expect(heard).toEqual(['a', 'b']);
  });

  it('gives a later event to a listener that an earlier one added', async () => {
    const { events, add, ran } = setUp();
    add('adds', { once: true }, () => add('added'));
    await events.dispatchAll([...'ab'].map(Step.with));
    expect(ran).toEqual(['adds', 'added']);
  });

  it('does not await a payload that is itself a promise', async () => {
    const { events, heard } = listening();
    const { passed: never } = gate();
    await events.dispatchAll([defineEvent<Promise<void>>('job').with(never), Slow.with(Promise.resolve('b'))]);
    expect(heard[0]).toBe(never);
  });
});
