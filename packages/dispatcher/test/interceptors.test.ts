import { AsyncLocalStorage } from 'node:async_hooks';
import { defineEvent, type Interceptor, type Proceed } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejecting, rejectionOf, throwing } from './support/errors.js';
import { nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

const boom = new Error('boom');

function marking(label: string, ran: string[]): Interceptor {
  return {
    dispatch(_, proceed) {
      ran.push(`<${label}`);
      proceed(() => ran.push(`${label}>`));
    },
  };
}

describe.each(WAYS)('under $way', ({ send }) => {
  it('the first interceptor is the outermost, around dispatches and deliveries', async () => {
    const { events, add, ran } = setUp();
    for (const label of ['A', 'B']) {
      events.use({ ...marking(label, ran), deliver: marking(label.toLowerCase(), ran).dispatch as never });
    }
    add('1');
    add('2');
    await send(events);
    expect(ran.join(' ')).toBe('<A <B <a <b 1 b> a> <a <b 2 b> a> B> A>');
  });

  it('a dispatch is wrapped after prepare, also when nobody listens, and not if prepare refuses', async () => {
    const { events } = setUp();
    const seen: unknown[] = [];
    events.use({ dispatch: (dispatch, proceed) => seen.push(dispatch) && proceed() });
    await send(events, defineEvent(EVENT, { prepare: Number }), '7');
    await rejectionOf(send(events, defineEvent(EVENT, { prepare: throwing(boom) })));
    expect(seen).toMatchObject([{ event: EVENT, payload: 7, unit: undefined }]);
  });

  it('hooks are called as methods, with one object for the dispatch and the listeners’ id', async () => {
    const { events, add } = setUp();
    const ids: string[] = [];
    const interceptor: Interceptor & { seen: Set<unknown> } = {
      seen: new Set(),
      dispatch(dispatch, proceed) {
        this.seen.add(dispatch);
        proceed();
      },
      deliver({ dispatch }, proceed) {
        this.seen.add(dispatch);
        proceed();
      },
      skip({ dispatch }) {
        this.seen.add(dispatch);
      },
    };
    events.use(interceptor);
    add('a', {}, (_, { id }) => ids.push(id));
    add('b', { filter: () => false });
    await send(events);
    expect([...interceptor.seen]).toMatchObject([{ id: ids[0] }]);
  });

  it('an interceptor counts for the dispatches that start while it is in use', async () => {
    const { events, add, ran } = setUp();
    let off = () => {};
    add('1', { once: true }, () => {
      off = events.use({ deliver: (_, proceed) => ran.push('seen') && proceed() });
    });
    add('2', {}, (last) => last && off());
    add('3');
    for (const last of [false, true, true]) await send(events, EVENT, last);
    expect(ran.join(' ')).toBe('1 2 3 seen 2 seen 3 2 3');
  });

  it('an Unsubscribe undoes only its own use', async () => {
    const { events, ran } = setUp();
    const twice = marking('A', ran);
    const off = events.use(twice);
    events.use(marking('B', ran));
    events.use(twice);
    off[Symbol.dispose]();
    off();
    await send(events);
    expect(ran.join(' ')).toBe('<B <A A> B>');
  });

  it('a dispatch that is held back succeeds and reaches nothing further in', async () => {
    const { events, add, ran } = setUp();
    events.use({ dispatch: (_, proceed) => proceed(({ status }) => ran.push(status)) });
    events.use({ dispatch() {} });
    events.use(marking('inner', ran));
    add('never');
    add('never booked', { delivery: 'afterCommit' });
    expect(await send(events)).toEqual({ stopped: false });
    expect(ran).toEqual(['held']);
  });

  it('a delivery that is held back spares the others, and does not use up a once', async () => {
    const { events, add, ran } = setUp();
    const off = events.use({ deliver: ({ listener }, proceed) => listener.name === 'once' || proceed() });
    add('once', { once: true });
    add('other');
    await send(events);
    off();
    await send(events);
    await send(events);
    expect(ran).toEqual(['other', 'once', 'other', 'other']);
  });

  it('a once runs once even if a hook dispatches its event again', async () => {
    const { events, add, ran } = setUp();
    events.use({
      deliver({ dispatch }, proceed) {
        if (!dispatch.payload) events.dispatchSync(EVENT, 'nested');
        proceed();
      },
    });
    add('once', { once: true });
    await send(events);
    expect(ran).toEqual(['once']);
  });

  it('proceed neither returns nor throws what the work does, so a hook cannot swallow it', async () => {
    const { events, add } = setUp();
    const returned: unknown[] = [];
    const hook = (_: unknown, proceed: Proceed) => returned.push(proceed());
    events.use({ dispatch: hook, deliver: hook });
    add('a', {}, () => 'value');
    add('b', {}, throwing(boom));
    await expect(send(events)).rejects.toBe(boom);
    expect(returned).toEqual([undefined, undefined, undefined]);
  });

  it('throwing before proceed fails the dispatch, under any policy', async () => {
    const { events, add, ran } = setUp({ errorPolicy: 'report' });
    events.use({ dispatch: (_, proceed) => proceed(({ status }) => ran.push(status)) });
    events.use({ dispatch: throwing(boom) });
    add('never');
    await expect(send(events)).rejects.toBe(boom);
    expect(ran).toEqual(['failed']);
  });

  it('throwing before a delivery proceeds is that listener’s failure', async () => {
    const { events, add, ran, reported } = setUp();
    events.use({ deliver: throwing(boom) });
    add('reports', { errorPolicy: 'report' });
    add('throws');
    await expect(send(events)).rejects.toBe(boom);
    expect([ran, reported]).toEqual([[], [{ error: boom, event: EVENT, listener: 'reports' }]]);
  });

  describe.each(['dispatch', 'deliver'])('a %s hook', (hook) => {
    it.each<[string, (proceed: Proceed) => unknown, unknown]>([
      ['throws after proceed', (proceed) => [proceed(), throwing(boom)()], boom],
      ['rejects after proceed', async (proceed) => [proceed(), throwing(boom)()], boom],
      ['throws in onEnd', (proceed) => proceed(throwing(boom)), boom],
      ['rejects in onEnd', (proceed) => proceed(rejecting(boom)), boom],
      ['proceeds twice', (proceed) => [proceed(), proceed()], expect.any(TypeError)],
    ])('that %s is reported, and changes nothing', async (_, fault, error) => {
      const { events, add, ran, reported } = setUp();
      events.use({ [hook]: (_: unknown, proceed: Proceed) => fault(proceed) });
      add('stops', {}, (_, context) => context.stopPropagation());
      expect(await send(events)).toEqual({ stopped: true });
      await nextTurn();
      expect([ran, reported]).toEqual([['stops'], [{ error, event: EVENT, listener: 'interceptor' }]]);
    });

    it('that awaits before proceed is refused, not taken for holding back', async () => {
      const { events, add, ran } = setUp();
      events.use({ [hook]: (_: unknown, proceed: Proceed) => Promise.resolve().then(() => proceed()) });
      add('never');
      expectError(await rejectionOf(send(events)), TypeError, 'synchronous', 'proceed');
      await nextTurn();
      expect(ran).toEqual([]);
    });

    it('cannot proceed after it has returned', async () => {
      const { events, add, ran } = setUp();
      const kept: Proceed[] = [];
      events.use({ [hook]: (_: unknown, proceed: Proceed) => kept.push(proceed) });
      add('never');
      await send(events);
      expect(() => kept[0]?.()).toThrow(TypeError);
      expect(ran).toEqual([]);
    });
  });

  it('a skip hook that throws is reported, and changes nothing', async () => {
    const { events, add, ran, reported } = setUp();
    events.use({ skip: throwing(boom) });
    add('filtered', { filter: () => false });
    add('runs');
    await send(events);
    expect([ran, reported]).toEqual([['runs'], [{ error: boom, event: EVENT, listener: 'interceptor' }]]);
  });
});

it('what a hook makes ambient lasts across await, and a delivery’s does not reach the next', async () => {
  const { events, add } = setUp();
  const storage = new AsyncLocalStorage<string>();
  const seen: unknown[] = [];
  events.use({
    dispatch: ({ event }, proceed) => storage.run(event, proceed),
    deliver: ({ listener }, proceed) => storage.run(`${storage.getStore()}/${listener.name}`, proceed),
  });
  for (const name of ['a', 'b']) add(name, {}, () => nextTurn().then(() => seen.push(storage.getStore())));
  await events.dispatch(EVENT);
  expect([...seen, storage.getStore()]).toEqual([`${EVENT}/a`, `${EVENT}/b`, undefined]);
});
