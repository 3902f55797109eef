import { Dispatcher } from '@tidings/dispatcher';
import { pino } from 'pino';
import { pino as oldPino } from 'pino-9.9';
import { validatedEvent } from 'tidings/validation';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { logEvents } from '../../src/index.js';
import { redactableCopy } from '../../src/log/redactable-copy.js';

const SECRET = 'hunter2';
const Joined = validatedEvent(
  'joined',
  z.object({ password: z.string(), cards: z.array(z.object({ pin: z.string() })), at: z.date() }),
);
const joined = { password: SECRET, cards: [{ pin: SECRET }], at: new Date(0) };

class Account {
  password = SECRET;
}

class Renaming {
  _password = SECRET;
  toJSON() {
    return { password: this._password };
  }
}

class Hiding {
  readonly #login = Object.freeze({ name: 'ann', password: SECRET });
  toJSON() {
    return this.#login;
  }
}

it("shows why: old pino prints a frozen payload's password when a listener logs it", async () => {
  const lines: string[] = [];
  const logger = oldPino({ redact: ['payload.password'] }, { write: (line) => lines.push(line) });
  const events = new Dispatcher();
  events.on(Joined, (payload) => logger.info({ payload }));
  events.on(Joined, (payload) => logger.info({ payload: structuredClone(payload) }));
  await events.dispatch(Joined, joined);
  expect(lines.map((line) => JSON.parse(line).payload.password)).toEqual([SECRET, '[Redacted]']);
});

describe.each([
  ['9.9', oldPino],
  ['9.14 or later', pino],
])('pino %s', (_, create) => {
  function setUp(redact, options = {}) {
    const lines = [];
    const events = new Dispatcher({ onError: (error) => lines.push({ unexpected: error }) });
    const logger = create({ redact, ...options }, { write: (line) => lines.push(JSON.parse(line)) });
    logEvents(events, logger, { payloads: true });
    return { events, lines };
  }

  it('writes the line when a redacted path is a getter over a private field', async () => {
    class User {
      readonly #password = SECRET;
      id = 1;
      get password() {
        return this.#password;
      }
    }
    const { events, lines } = setUp(['payload.user.password']);
    await events.dispatch('a', { user: new User() });
    expect(lines).toMatchObject([{ payload: { user: { id: 1 } } }]);
    expect(JSON.stringify(lines)).not.toContain(SECRET);
  });

  it.each(['payload.password', '*.password'])('redacts %s in a validated payload', async (path) => {
    const { events, lines } = setUp([path, 'payload.cards[*].pin']);
    await events.dispatch(Joined, joined);
    expect(lines.map(({ payload }) => payload)).toEqual([
      { password: '[Redacted]', cards: [{ pin: '[Redacted]' }], at: '1970-01-01T00:00:00.000Z' },
    ]);
  });

  it("never writes to the application's own payload", async () => {
    const set = vi.fn(() => true);
    const { events, lines } = setUp(['payload.user.password']);
    await events.dispatch('a', { user: new Proxy({ password: SECRET }, { set }) });
    expect(lines[0].payload).toEqual({ user: { password: '[Redacted]' } });
    expect(set).not.toHaveBeenCalled();
  });

  it.each([
    [Account, 'password'],
    [Renaming, '_password'],
    [Hiding, 'password'],
  ])('redacts a frozen instance of %o', async (type, key) => {
    const { events, lines } = setUp([`payload.user.${key}`]);
    await events.dispatch('a', { user: Object.freeze(new type()) });
    expect(lines[0].payload.user.password).toBe('[Redacted]');
  });

  it('redacts a payload inside a frozen error, and shows the rest of that', async () => {
    const { events, lines } = setUp(['payload', 'err.input.password', 'err.input.cards']);
    events.on(Joined, (input) => {
      throw Object.freeze(Object.assign(new RangeError('no', { cause: new Error('why') }), { input }));
    });
    await expect(events.dispatch(Joined, joined)).rejects.toThrow('no');
    expect(JSON.stringify(lines)).not.toContain(SECRET);
    expect(lines[0].err).toMatchObject({
      type: 'RangeError',
      message: 'no: why',
      stack: expect.stringContaining('redaction.test.ts'),
      input: { password: '[Redacted]' },
    });
  });

  it.each([
    new DOMException('late', 'TimeoutError'),
    new AggregateError([new TypeError('one')], 'all'),
    Object.assign(new Error('coded'), { code: 'E1' }),
  ])('shows %s as it shows the original', async (err) => {
    const { events, lines } = setUp([]);
    events.on('a', () => Promise.reject(err));
    await events.dispatch('a').catch(() => {});
    create({}, { write: (line) => lines.push(JSON.parse(line)) }).error({ err });
    expect(lines[0].err).toEqual(lines.at(-1).err);
  });

  it('reads no payload for a line that is below its level', async () => {
    const get = vi.fn();
    const { events, lines } = setUp([], { level: 'warn' });
    await events.dispatch('a', Object.defineProperty({}, 'lazy', { get, enumerable: true }));
    expect([lines, get.mock.calls]).toEqual([[], []]);
  });
});

describe('the copy', () => {
  it('equals the original, with its classes, circles and holes', () => {
    const original = {
      values: [1n, undefined, new Date(0), /a/, Buffer.from('hi'), new URL('https://example.com/')],
      holes: new Array(3),
      collections: new Map([['a', new Set([new Account()])]]),
      keys: JSON.parse('{"__proto__":{"a":1}}'),
      dictionary: Object.create(null),
      instance: new Renaming(),
    };
    Object.assign(original, { self: original });
    const copy = redactableCopy(original) as typeof original & { self: unknown };
    expect(copy).toStrictEqual(original);
    expect(copy.self).toBe(copy);
    expect([...copy.collections.get('a')][0]).not.toBe([...original.collections.get('a')][0]);
  });

  it('leaves out only the part that cannot be read', () => {
    const original = Object.defineProperty({ id: 1 }, 'lazy', { get: () => JSON.parse('{'), enumerable: true });
    expect(redactableCopy(original)).toEqual({ id: 1, lazy: '[unreadable]' });
  });

  it('does not go into what toJSON leaves out', () => {
    const get = vi.fn();
    const pool = Object.defineProperty({}, 'sockets', { get, enumerable: true });
    const copy = redactableCopy(Object.assign(new Renaming(), { pool }));
    expect(JSON.stringify(copy)).toBe(`{"password":"${SECRET}"}`);
    expect(get).not.toHaveBeenCalled();
  });
});
