import { defineEvent, matcher, quote } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, thrownBy } from './support/errors.js';
import { setUp } from './support/set-up.js';

describe('a name', () => {
  it.each([
    'a',
    'order:placed',
    'commande.payée',
    '__proto__',
    'constructor',
    'toString.valueOf',
    'error',
    '0',
    'order placed',
    'order . placed',
    'a\nb',
    '(a|b)+[$^?\\',
    '"\'`); throw 1; //',
    'x'.repeat(255),
    '🎉'.repeat(255),
  ])('may be %j', async (name) => {
    const { events } = setUp();
    const heard: string[] = [];
    expect(events.hasListeners(name)).toBe(false);
    await events.dispatch(name);
    events.on(name, (_, { event }) => heard.push(event), { name });
    events.on('**', (_, { event }) => heard.push(event));
    await events.dispatch(defineEvent(name));
    events.dispatchSync(name);
    expect(heard).toEqual([name, name, name, name]);
  });

  it.each(['', '.', '.a', 'a.', 'a..b', ' a', 'a ', '\ta', 'a\n', 'a\u00a0', 'order.pla*', 'x'.repeat(256)])(
    'may not be %j, wherever it is given',
    async (name) => {
      const { events, note } = setUp();
      for (const attempt of [
        () => defineEvent(name),
        () => events.on(name, note('never')),
        () => events.once(['fine', name], note('never')),
        () => events.dispatchSync(name),
        () => events.hasListeners(name),
        () => events.listeners(name),
        () => events.stream(name),
        () => matcher(name),
      ]) {
        expectError(thrownBy(attempt), TypeError, quote(name));
      }
      expectError(await rejectionOf(events.dispatch(name)), TypeError, quote(name));
      expectError(await rejectionOf(events.waitFor(name)), TypeError, quote(name));
      expect(events.listeners()).toEqual([]);
    },
  );

  it.each(['*', '**', 'order.*'])('may not be the pattern %s, even if that has a listener', async (pattern) => {
    const { events, note, ran } = setUp();
    events.on(pattern, note('never'));
    expect(() => defineEvent(pattern)).toThrow(TypeError);
    expect(() => events.dispatchSync(pattern)).toThrow(TypeError);
    await expect(events.dispatch(pattern)).rejects.toThrow(TypeError);
    expect(ran).toEqual([]);
  });

  it('is matched whole, case and accents included', () => {
    const { events, note, ran } = setUp();
    events.on('order.payé', note('heard'));
    for (const name of ['Order.payé', 'order.paye\u0301', 'order', 'order.payé.late']) events.dispatchSync(name);
    expect(ran).toEqual([]);
  });
});

describe('quote', () => {
  it('leaves ordinary text readable', () => {
    expect(quote('commande.payée')).toBe('"commande.payée"');
  });

  it.each(['\n', '\r', '"', '\\', '\x1b', '\x7f', '\x9b', '\u2028', '\u202e', '\u2066'])(
    'escapes %j without losing it',
    (character) => {
      const quoted = quote(`a${character}b`);
      expect(quoted).toMatch(/^"a\\[ -~]+b"$/);
      expect(JSON.parse(quoted)).toBe(`a${character}b`);
    },
  );
});
