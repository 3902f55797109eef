import { expect, it, vi } from 'vitest';
import { toAscii } from '../../src/queue/sql.js';
import { decode, encode, errorOf, job } from './round-trip.js';

it('adds one optional field, and none if there are no headers', () => {
  const headers = { traceparent: '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01' };
  expect(encode({ headers })).toEqual({ ...encode({}), headers });
  expect(encode({ headers: {} })).toStrictEqual(encode({}));
});

it('gives back any text, in a form that jsonb takes in any encoding', () => {
  const headers = JSON.parse('{"__proto__":"a","é\\u0000":"\\ud800\\"\\\\é"}');
  const stored = encode({ headers });
  expect(Object.entries(stored.headers).flat().join()).not.toMatch(/[\0\p{Surrogate}]/u);
  for (const envelope of [stored, JSON.parse(toAscii(JSON.stringify(stored)))]) {
    expect(Object.entries(decode(envelope).headers)).toEqual(Object.entries(headers));
  }
});

it('does not count headers towards the size limit', () => {
  const maxBytes = JSON.stringify(encode({})).length;
  expect(encode({ headers: { baggage: 'a=b' } }, { maxBytes }).headers).toEqual({ baggage: 'a=b' });
});

it('refuses a header that is no string', () => {
  expect(errorOf(() => encode({ headers: { tries: 3 } }))).toMatchObject({
    code: 'TIDINGS_UNSTORABLE_PAYLOAD',
    message: expect.stringContaining('header "tries" is not a string'),
  });
});

it.each([[null], ['text'], [['a']], [{ a: 1 }], [{ a: '\\' }]])(
  'opens a job with the headers %j, and tells',
  (headers) => {
    const onDamage = vi.fn();
    expect(decode({ ...encode({}), headers }, { onDamage })).toStrictEqual(job);
    expect(onDamage.mock.calls).toEqual([[expect.objectContaining({ code: 'TIDINGS_DAMAGED_JOB' })]]);
  },
);
