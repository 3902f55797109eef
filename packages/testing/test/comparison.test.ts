import { createSecretKey } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { Dispatcher } from 'tidings';
import { EventAssertionError, recordEvents } from 'tidings/testing';
import 'tidings/testing/vitest';
import { validatedEvent } from 'tidings/validation';
import ts from 'typescript';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Id, recorded, Sealed, verdict } from './support/verdict.js';

class Marker {}
class OtherMarker {}
class Money {
  currency = 'EUR';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money(-this.#cents);
  }
}
class Tip extends Money {}
class Bag {
  #items;
  constructor(items) {
    this.#items = items;
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}
class Slug {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}
class Refusal extends Error {
  #status;
  constructor(status) {
    super('refused');
    this.#status = status;
  }
  get status() {
    return this.#status;
  }
}
class Weight {
  unit = 'kg';
  #amount;
  constructor(amount) {
    this.#amount = amount;
  }
  valueOf() {
    return this.#amount;
  }
}
class Invoice extends Id {
  get customer() {
    throw new Error('not loaded');
  }
}
class Cached {
  constructor(readonly n: number) {}
  toString() {
    this.text ??= String(this.n);
    return this.text;
  }
}
class Endless {
  *[Symbol.iterator]() {
    while (true) yield 1;
  }
}

const url = (n) => `https://shop.example/${n}`;
const Frozen = validatedEvent('frozen', z.unknown());

function formWith(n) {
  const form = new FormData();
  form.set('a', String(n));
  return form;
}

function ring(n) {
  const members = new Set();
  return members.add({ n, members });
}

describe.each<[string, (n: number) => unknown]>([
  ['URLs', (n) => new URL(url(n))],
  ['search parameters', (n) => new URLSearchParams({ a: `${n}` })],
  ['headers', (n) => new Headers({ a: `${n}` })],
  ['forms', formWith],
  ['private fields with a getter', (n) => new Id(n)],
  ['private fields beside public ones', (n) => new Money(n)],
  ['inherited private fields', (n) => new Tip(n)],
  ['private fields that hold objects', (n) => new Id(n === 1 ? { a: 1, b: 2 } : { a: 1 })],
  ['private fields behind toString', (n) => new Slug(`${n}`)],
  ['private fields behind valueOf', (n) => new Weight(n)],
  ['private fields beside a getter that throws', (n) => new Invoice(n)],
  ['instances that cache their description', (n) => new Cached(n)],
  ['iterables', (n) => new Bag([n])],
  ['instances without fields', (n) => (n === 1 ? new Marker() : new OtherMarker())],
  ['aggregate errors', (n) => new AggregateError([new Error(`${n}`)], 'x')],
  ['causes', (n) => new Error('x', { cause: new Error('y', { cause: n }) })],
  ['codes of errors', (n) => Object.assign(new Error('x'), { code: n })],
  ['private fields of errors', (n) => new Refusal(n)],
  ['DOM exceptions', (n) => new DOMException('x', n === 1 ? 'AbortError' : 'TimeoutError')],
  ['buffers', (n) => Buffer.from([0, n])],
  ['buffers by length', (n) => Buffer.alloc(n)],
  ['typed arrays', (n) => new Float64Array([Number.NaN, n])],
  ['typed arrays by type', (n) => (n === 1 ? new Int8Array(1) : new Uint8Array(1))],
  ['array buffers', (n) => new Uint8Array([n]).buffer],
  ['views of a part', (n) => new DataView(new Uint8Array([0, 1, 2]).buffer, n, 1)],
  ['boxed primitives', (n) => Object(n)],
  ['regular expressions', (n) => new RegExp('a', n === 1 ? 'g' : 'i')],
  ['invalid dates', (n) => new Date(n === 1 ? Number.NaN : 0)],
  ['signed zeros', (n) => (n === 1 ? -0 : 0)],
  ['properties of maps', (n) => Object.assign(new Map(), { n })],
  ['maps with objects for keys', (n) => new Map([[new Id(n), 1]])],
  ['sets of instances', (n) => new Set([new Id(0), new Id(n)])],
  ['circles through sets', ring],
])('%s', (_, make) => {
  it.each(['plain', Frozen])('match if equal, and only then (%#)', (event) => {
    const recorder = recorded({ value: make(1) }, event);
    expect(verdict(recorder, { value: make(1) })).toBe('matches');
    expect(verdict(recorder, { value: make(2) })).toBe('differs');
  });
});

describe.each<[string, () => object]>([
  ['a private field with no getter', () => new Sealed(1)],
  ['a weak reference', () => new WeakRef(Marker)],
  ['a weak map', () => new WeakMap()],
  ['a weak set', () => new WeakSet()],
  ['a promise', () => Promise.resolve(1)],
  ['a generator', () => new Bag([1])[Symbol.iterator]()],
  ['an iterator', () => [1].values()],
  ['an iterable without end', () => new Endless()],
  ['a stream', () => new ReadableStream()],
  ['a signal', () => new AbortController().signal],
  ['a blob', () => new Blob(['a'])],
  ['a key', () => createSecretKey(Buffer.from('a'))],
  ['a request with a body', () => new Request(url(0), { method: 'POST', body: 'a' })],
])('%s', (_, make) => {
  it('matches itself, and cannot be compared with another', () => {
    const value = make();
    const recorder = recorded({ value, n: 1 });
    expect(verdict(recorder, { value })).toBe('matches');
    expect(verdict(recorder, { value: make() })).toBe('cannot compare');
  });

  it('does not matter if something else differs, or if it is left out', () => {
    const recorder = recorded({ value: make(), n: 1 });
    expect(verdict(recorder, { value: make(), n: 2 })).toBe('differs');
    expect(verdict(recorder, { n: 1 })).toBe('matches');
  });
});

it('tells requests apart by what they show', () => {
  expect(verdict(recorded(new Request(url(1))), new Request(url(2)))).toBe('differs');
});

it('goes by the visible properties of an entity, as toEqual does, and calls none of its getters', () => {
  class Order {
    constructor(readonly id: number) {}
    get customer() {
      throw new Error('not loaded');
    }
  }
  expect(verdict(recorded(new Order(1)), new Order(1))).toBe('matches');
  expect(verdict(recorded(new Order(1)), new Order(2))).toBe('differs');
});

it('names the place that it cannot compare, and what to do', () => {
  expect(() => recorded({ ids: [new Sealed(1)] }).assertNotDispatched('a', { ids: [new Sealed(1)] })).toThrow(
    'Cannot compare the payload of "a": the Sealed at payload.ids[0] has contents that cannot be read. Expect the very instance',
  );
});

it('lets a dispatch that matches settle what another leaves open', () => {
  const id = new Sealed(1);
  const events = new Dispatcher();
  const recorder = recordEvents(events);
  events.dispatchSync('a', { id: new Sealed(1) });
  events.dispatchSync('a', { id });
  expect(verdict(recorder, { id })).toBe('matches');
});

it('pairs the members of sets off before it gives up on one', () => {
  const [one, other] = [new Sealed(1), new Sealed(2)];
  const recorder = recorded(new Set([one, other, 3]));
  expect(verdict(recorder, new Set([3, other, one]))).toBe('matches');
  expect(verdict(recorder, new Set([3, other, new Sealed(1)]))).toBe('cannot compare');
  expect(verdict(recorder, new Set([new Sealed(1), other, 4]))).toBe('differs');
});

it('leaves a generator and a body unread', () => {
  const make = () => ({ items: [1].values(), request: new Request(url(0), { method: 'POST', body: 'a' }) });
  const payload = make();
  expect(verdict(recorded(payload), make())).toBe('cannot compare');
  expect([[...payload.items], payload.request.bodyUsed]).toEqual([[1], false]);
});

it.each<[string, (source: string) => string]>([
  ['tsc', (source) => ts.transpile(source, { target: ts.ScriptTarget.ES2020 })],
  ['esbuild', (source) => transformSync(source, { target: 'es2020' }).code],
  ['a minifier', (source) => transformSync(source, { minify: true }).code],
])('sees private fields that %s has compiled', (_, compile) => {
  const source = `
    class Open { #n; constructor(n) { this.#n = n; this.#check(); } #check() {} get n() { return this.#n; } }
    class Shut { #n; constructor(n) { this.#n = n; } is(n) { return this.#n === n; } }`;
  const { Open, Shut } = new Function(`${compile(source)}; return { Open, Shut };`)();
  expect(verdict(recorded(new Open(1)), new Open(1))).toBe('matches');
  expect(verdict(recorded(new Open(1)), new Open(2))).toBe('differs');
  expect(verdict(recorded(new Shut(1)), new Shut(2))).toBe('cannot compare');
});

it("matches another realm's values", () => {
  const source = (n) =>
    `({ at: new Date(1), pattern: /a/, bytes: new Uint8Array(1), map: new Map([[1, new Set([{}])]]),
        error: new AggregateError([${n}], 'x') })`;
  const recorder = recorded(runInNewContext(source(1)));
  expect(verdict(recorder, new Function(`return ${source(1)}`)())).toBe('matches');
  expect(verdict(recorder, new Function(`return ${source(2)}`)())).toBe('differs');
});

it('describes each of many nested instances once, not once for each way to it', () => {
  let calls = 0;
  class Link {
    constructor(readonly next: unknown) {}
    toJSON() {
      calls++;
      return { next: this.next };
    }
  }
  const chain = (levels) => (levels === 0 ? null : new Link(chain(levels - 1)));
  recorded(chain(13)).assertDispatched('a', chain(13));
  // On two sides, and as a part and as a whole.
  expect(calls).toBeLessThanOrEqual(13 * 4);
});

it('does not keep a match that relied on a circle which then differed', () => {
  const family = (n) => {
    const parent = { child: {}, n };
    parent.child = { parent };
    return parent;
  };
  const [one, two, wanted] = [family(1), family(2), family(2)];
  const recorder = recorded({ set: new Set([one, two]), child: one.child });
  expect(verdict(recorder, { set: new Set([wanted, {}]), child: wanted.child })).toBe('differs');
});

it('looks into what stands inside an asymmetric matcher', () => {
  const recorder = recorded({ tags: new Set([1]), ids: [new Id(1)], sealed: new Sealed(1) });
  const containing = (fields) => verdict(recorder, expect.objectContaining(fields));
  expect(containing({ tags: new Set([expect.any(Number)]) })).toBe('matches');
  expect(containing({ tags: new Set([2]) })).toBe('differs');
  expect(containing({ ids: expect.arrayContaining([new Id(1)]) })).toBe('matches');
  expect(containing({ ids: expect.arrayContaining([new Id(2)]) })).toBe('differs');
  expect(containing({ sealed: new Sealed(2) })).toBe('cannot compare');
  expect(containing({ sealed: expect.any(Sealed) })).toBe('matches');
});

it("goes by vitest's equality testers in the matchers", () => {
  class Token extends Sealed {}
  expect.addEqualityTesters([(a, b) => (a instanceof Token && b instanceof Token ? a.equals(b) : undefined)]);
  const recorder = recorded({ tokens: new Set([new Token(1)]) });
  expect(recorder).toHaveDispatched('a', { tokens: new Set([new Token(1)]) });
  expect(recorder).not.toHaveDispatched('a', { tokens: new Set([new Token(2)]) });
});

it("lets a getter's error through a negative assertion", () => {
  const recorder = recorded({
    get lazy() {
      throw new RangeError('not loaded');
    },
  });
  expect(() => recorder.assertNotDispatched('a', { lazy: 1 })).toThrow(RangeError);
  expect(() => recorder.assertNothingDispatched()).toThrow(EventAssertionError);
});

it('matches a date that fake timers made', () => {
  const recorder = recorded(new Date(1));
  vi.useFakeTimers();
  const faked = new Date(1);
  vi.useRealTimers();
  expect(verdict(recorder, faked)).toBe('matches');
});
