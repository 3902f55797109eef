import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { expect, it, onTestFinished } from 'vitest';
import { decode, encode, job, Money } from './round-trip.js';

// Written by release 0.1.0. Jobs like these are in users' databases: never write this file again.
const stored = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'));

const ring = { name: 'ring' };
Object.assign(ring, { self: ring });

const jobs = [
  { ...job, payload: Object.freeze({ orderId: 'A-1', total: new Money(3000n, 'EUR') }), saved: { tenant: 'acme' } },
  job,
  {
    ...job,
    event: 'commande.payée\0',
    listener: 'say "\\\ud800"',
    trail: ['cart.closed', 'commande.payée\0'],
    payload: {
      primitives: [undefined, null, true, 1.5, Number.NaN, Infinity, -Infinity, -0, 2n ** 70n, '\0\udc00<😀'],
      holes: [Object.assign(new Array(3), { 1: 'a' }), Object.assign(new Array(1000), { 7: 'b' })],
      keys: JSON.parse('{"__proto__":1,"__proto___":2}'),
      dictionary: Object.assign(Object.create(null), { a: 1 }),
      collections: new Map([[new Date(86_400_000), new Set([1])]]),
      bytes: [Buffer.from('hi'), new Int16Array([-2, 3]), new Uint8Array([9]).buffer],
      others: [/a+/gi, /b/, new URL('https://example.com/a')],
      ring,
    },
  },
];

it.each([0, 1, 2])('reads job %i as release 0.1.0 stored it', (index) => {
  deepStrictEqual(decode(stored[index]), jobs[index]);
});

it('freezes what release 0.1.0 stored as frozen', () => {
  const { payload, saved } = decode(stored[0]);
  expect([payload, payload.total, saved].map(Object.isFrozen)).toEqual([true, false, false]);
});

it('still writes what release 0.1.0 reads, whichever devalue is installed', () => {
  expect(jobs.map((fields) => encode(fields))).toEqual(stored);
});

it('passes through jsonb unharmed', async () => {
  const database = await PGlite.create();
  onTestFinished(() => database.close());
  const text = JSON.stringify(jobs.map((fields) => encode(fields)));
  const { rows } = await database.query('SELECT jsonb_array_elements($1::text::jsonb) AS job', [text]);
  deepStrictEqual(
    rows.map((row) => decode(row.job)),
    jobs,
  );
});
