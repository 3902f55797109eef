import * as first from '@tidings/dispatcher';
import { Ambient, captureFrame } from '@tidings/dispatcher/integration';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { expectError, rejectionOf, throwing, thrownBy } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';

describe('a second copy of Tidings', () => {
  let second: typeof first;
  let integration: { captureFrame: typeof captureFrame };
  beforeAll(async () => {
    vi.resetModules();
    second = await vi.importActual('../src/index.js');
    integration = await vi.importActual('../src/integration.js');
    expect(second.CycleError).not.toBe(first.CycleError);
  });

  it('has its pending events dispatched', async () => {
    const { events } = setUp();
    const listener = vi.fn();
    events.on(EVENT, (payload) => listener(payload));
    await events.dispatchAll([second.defineEvent(EVENT, { prepare: async (total) => total * 2 }).with(4)]);
    expect(listener.mock.calls).toEqual([[8]]);
  });

  it('shares each class of error, and keeps the classes apart', () => {
    const errors = {
      TidingsError: ['CODE', 'message'],
      AsyncListenerError: [EVENT],
      BacklogError: ['full'],
      CycleError: [[EVENT], 1],
      DispatchError: [EVENT, []],
      DuplicateEventError: [EVENT],
      OrderingError: [EVENT, [], 'no'],
      UnknownEventError: [EVENT],
    };
    const names = Object.keys(errors);
    expect(
      Object.keys(first)
        .filter((name) => name.endsWith('Error'))
        .sort(),
    ).toEqual(names.toSorted());
    for (const [name, parts] of Object.entries(errors)) {
      const error = new second[name](...parts);
      const expected = name === 'DispatchError' ? [name] : [...new Set(['TidingsError', name])];
      expect(names.filter((other) => error instanceof Reflect.get(first, other))).toEqual(expected);
    }
  });

  it('leaves instanceof as it is for a user’s subclass, and for what is no error', () => {
    class Mine extends first.TidingsError {}
    expect([new Mine('A', ''), new first.TidingsError('A', '')].map((error) => error instanceof Mine)).toEqual([
      true,
      false,
    ]);
    expect([null, undefined, 1, {}, new Error()].some((value) => value instanceof first.TidingsError)).toBe(false);
  });

  it('ends a dispatch with its CycleError under any policy', async () => {
    const { events, add, reported } = setUp({ errorPolicy: 'report' });
    add('bridge', {}, throwing(new second.CycleError(['loop', 'loop'], 1)));
    expect([(await rejectionOf(events.dispatch(EVENT))).name, reported]).toEqual(['CycleError', []]);
  });

  it('captures the same frame', () => {
    const tenant = new Ambient<string>('test');
    expect(tenant.run('shop', integration.captureFrame)(() => tenant.get())).toBe('shop');
  });
});

describe('duplicates', () => {
  const version = (label: string) => first.defineEvent<string, void>(EVENT, { prepare: () => label });

  it('is named in the error for a second definition', () => {
    const { events } = setUp();
    events.on(version('old'), () => {});
    expectError(
      thrownBy(() => events.dispatchSync(version('new'))),
      first.DuplicateEventError,
      "duplicates: 'allow'",
    );
  });

  it.each([false, true])(
    "makes one event of a name's definitions with 'allow' (closed catalogue: %s)",
    async (closed) => {
      const [old, fresh] = [version('old'), version('new')];
      const { events } = setUp({ duplicates: 'allow', definitions: closed ? [old, version('listed')] : undefined });
      const heard = [];
      events.on(old, (payload) => heard.push(payload));
      const off = events.on([old, fresh], (payload) => heard.push(payload.toUpperCase()));
      events.dispatchSync(old);
      await events.dispatchAll([old.with(), fresh.with()]);
      off();
      events.dispatchSync(EVENT);
      expect(heard).toEqual(['old', 'OLD', 'old', 'OLD', 'new', 'NEW', 'new']);
      expect(events.definitions()).toEqual([fresh]);
    },
  );

  it('refuses any other value', () => {
    expectError(
      thrownBy(() => setUp({ duplicates: true as never })),
      TypeError,
      'duplicates',
      'allow',
    );
  });
});
