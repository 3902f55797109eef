import { expect, test } from 'vitest';
import { z } from 'zod';
import { mutableCopy } from '../src/index.js';
import { expectNothingFrozen, prepare } from './payloads.js';

const sample = () => ({ lines: [{ qty: 1 }], at: new Date(1), map: new Map([[1, [1]]]), set: new Set([1]) });

test('gives ordinary data, which can be changed without touching the payload', () => {
  const payload = prepare(z.unknown(), sample());
  const copy = mutableCopy(payload);
  expect(copy).toStrictEqual(sample());
  expectNothingFrozen(copy);
  copy.lines[0].qty++;
  copy.at.setTime(2);
  copy.map.get(1).push(2);
  copy.set.clear();
  expect(copy).toEqual({ lines: [{ qty: 2 }], at: new Date(2), map: new Map([[1, [1, 2]]]), set: new Set() });
  expect(payload).toEqual(sample());
});

test('keeps class instances as they are, and circles', () => {
  const input = { file: Buffer.from('a'), self: {} };
  input.self = input;
  const copy = mutableCopy(prepare(z.unknown(), input));
  expect(copy.file).toBe(input.file);
  expect(copy.self).toBe(copy);
});

test.each([1, 'a', null, undefined])('gives %o back', (value) => {
  expect(mutableCopy(value)).toBe(value);
});
