import 'tidings/testing/vitest';
import { expect, it } from 'vitest';
import { Id, recorded } from './support/verdict.js';

const upTo = (length) => [...Array(length).keys()];
const long = (end) => 'x'.repeat(20_000) + end;

it.each([
  [Buffer.from('0123456789abcdeX'), Buffer.from('0123456789abcdeY'), 'byte 15 of payload.v is 88, expected 89'],
  [Buffer.alloc(99), Buffer.alloc(100), 'byte 99 of payload.v is absent, expected 0'],
  [new Set(upTo(12)), new Set([...upTo(11), 99]), 'payload.v lacks a member that matches 99'],
  [new Set(upTo(12)), new Set(upTo(13)), 'payload.v.size is 12, expected 13'],
  [upTo(12), upTo(13), 'payload.v.length is 12, expected 13'],
  [long('a'), long('b'), `payload.v is …${'x'.repeat(40)}a", expected …${'x'.repeat(40)}b"`],
  [new Map([['a', { y: 2 }]]), new Map([['a', { y: 3 }]]), 'payload.v.get("a").y is 2, expected 3'],
  [new Map([['a', 1]]), new Map([['b', 1]]), "payload.v lacks an entry that matches [ 'b', 1 ]"],
  [new Headers({ a: '1' }), new Headers({ a: '2' }), '[...payload.v][0][1] is "1", expected "2"'],
  [new Set([new Id(1)]), new Set([new Id(2)]), 'payload.v lacks a member that matches Id({ value: [Getter: 2] })'],
  [new Id(1), new Id(2), 'payload.v.value is 1, expected 2'],
  [new AggregateError([1], 'x'), new AggregateError([2], 'x'), 'payload.v.errors[0] is 1, expected 2'],
  [Symbol('a'), Symbol('a'), 'payload.v is Symbol(a), expected another value that prints the same'],
  [-0, 0, 'payload.v is -0, expected 0'],
])('says where two values part (%#)', (actual, expected, note) => {
  expect(() => recorded({ v: actual }).assertDispatched('a', { v: expected })).toThrow(`↳ ${note}`);
});

it('prints errors and matchers on one line', () => {
  const recorder = recorded({ error: new TypeError('no'), name: 'a' });
  expect(() => recorder.assertDispatched('a', { name: expect.stringContaining('b') })).toThrow(
    `with { name: StringContaining("b") }.
Dispatched:
  1. "a" { error: TypeError("no"), name: 'a' }
`,
  );
});

it('hands vitest the values that differ, for its diff', () => {
  const recorder = recorded({ id: 1, tags: new Set([1, 2]) });
  expect(() => expect(recorder).toHaveDispatched('a', { tags: new Set([1, 3]) })).toThrow(
    expect.objectContaining({ actual: new Set([1, 2]), expected: new Set([1, 3]) }),
  );
  expect(() => expect(recorder).toHaveDispatched('a', { id: 2 })).toThrow(
    expect.objectContaining({ actual: 1, expected: 2 }),
  );
});
