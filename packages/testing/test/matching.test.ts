import fc from 'fast-check';
import { Dispatcher } from 'tidings';
import { recordEvents } from 'tidings/testing';
import 'tidings/testing/vitest';
import { validatedEvent } from 'tidings/validation';
import { expect, it } from 'vitest';
import { z } from 'zod';

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

function circle(n) {
  const node = { n, self: {} };
  node.self = node;
  return node;
}

function recorded(event, payload) {
  const events = new Dispatcher();
  const recorder = recordEvents(events);
  events.dispatchSync(event, payload);
  return recorder;
}

const Frozen = validatedEvent('frozen', z.unknown());

it.each([
  ['nested objects', { a: { b: 1, c: 2 }, d: 3 }, { a: { b: 1 } }, { a: { b: 2 } }],
  ['arrays', [{ a: 1, b: 2 }, 3], [{ a: 1 }, 3], [{ a: 1 }]],
  ['empty arrays', [], [], {}],
  ['dates', new Date(1), new Date(1), new Date(2)],
  ['maps', new Map([['k', { a: 1, b: 2 }]]), new Map([['k', { a: 1 }]]), new Map([['j', { a: 1 }]])],
  ['sets', new Set([{ a: 1, b: 2 }, { a: 1 }]), new Set([{ a: 1 }, { b: 2 }]), new Set([{ b: 2 }, { b: 2 }])],
  ['circles', circle(1), circle(1), { self: circle(2) }],
  ['asymmetric matchers', { a: [new Date(1)] }, { a: [expect.any(Date)] }, { a: expect.arrayContaining([1]) }],
  ['undefined', undefined, undefined, null],
  ['zero', 0, 0, undefined],
  ['NaN', Number.NaN, Number.NaN, 0],
  ['absent keys', { a: 1 }, { b: undefined }, { a: undefined }],
  ['errors', new TypeError('a'), new TypeError('a'), new TypeError('b')],
  ['URLs', new URL('file:///a'), new URL('file:///a'), new URL('file:///b')],
  ['bytes', Buffer.from('a'), Buffer.from('a'), Buffer.from('b')],
  ['private state', new Secret(1), { value: 1 }, new Secret(2)],
  ['predicates', 5, (n) => n > 4, (n) => n > 5],
])('matches %s, frozen or not', (_, payload, right, wrong) => {
  for (const event of ['plain', Frozen]) {
    const recorder = recorded(event, payload);
    expect(recorder).toHaveDispatched(event, right);
    expect(recorder).not.toHaveDispatched(event, wrong);
    expect(() => recorder.assertDispatched(event, wrong)).toThrow('↳');
    expect(() => recorder.assertNotDispatched(event, right)).toThrow('↳ matches');
  }
});

it('matches any payload with itself', () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(anything, (payload) => {
      expect(recorded('a', payload)).toHaveDispatched('a', payload);
    }),
    { seed: 5, numRuns: 300 },
  );
});
