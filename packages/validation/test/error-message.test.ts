import { inspect } from 'node:util';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { refusal } from './payloads.js';

test('names the event, and each problem on a line with its path', () => {
  const schema = z.object({ id: z.string('no id'), lines: z.array(z.object({ qty: z.number('no number') })) });
  expect(refusal(schema, { lines: [{ qty: 1 }, {}] }).message).toBe(
    'The payload of "it.happened" is invalid, so no listener ran. Correct:\n  id: no id\n  lines[1].qty: no number',
  );
});

test('lists the first 20 problems and keeps them all', () => {
  const schema = z.array(z.number('no'));
  const error = refusal(schema, Array(25).fill(''));
  expect(error.issues).toHaveLength(25);
  expect(error.message.split('\n').slice(20)).toEqual(['  [19]: no', "  and 5 more, in this error's issues"]);
  expect(refusal(schema, Array(20).fill('')).message).not.toContain('more');
});

test("adds no payload values to the schema's own words", () => {
  const input = { password: 'hunter2', other: 'hunter3' };
  for (const schema of [z.object({ password: z.number() }), v.object({ password: v.number('no') })]) {
    expect(inspect(refusal(schema, input), { depth: null })).not.toContain('hunter');
  }
});

test('leaves the objects that key a Map out of the path', () => {
  const schema = v.object({ by: v.map(v.unknown(), v.set(v.number('no'))) });
  const error = refusal(schema, { by: new Map([[{ secret: 1 }, new Set(['a'])]]) });
  expect(error.issues).toEqual([{ path: ['by'], message: 'no' }]);
});

test.each([
  ['prénom', 'at.prénom'],
  ['a.b', 'at["a.b"]'],
  ['', 'at[""]'],
  ['x\ny', 'at["x\\ny"]'],
  [Symbol('tag'), 'at[Symbol(tag)]'],
])('writes the key %o so that it cannot be misread', (key, path) => {
  const schema = z.object({ at: z.object({ [key]: z.number('no') }) });
  expect(refusal(schema, { at: {} }).message).toContain(`\n  ${path}: no`);
});

test('keeps input that the schema repeats from forging or flooding a log', () => {
  const error = refusal(v.number(), `a\nINFO \u001b[2J${'x'.repeat(10_000)}`);
  expect(error.message.split('\n')).toHaveLength(2);
  expect(error.message).toContain('a\\nINFO \\u001b[2J');
  expect(error.message.length).toBeLessThan(700);
  expect(refusal(z.record(z.string(), z.number()), { ['k'.repeat(10_000)]: '' }).message.length).toBeLessThan(400);
});

test('the error of a second copy of the package is an instance of this one’s class', async () => {
  const { PayloadValidationError } = await import('../src/index.js');
  vi.resetModules();
  const second = await import('../src/index.js');
  expect(second.PayloadValidationError).not.toBe(PayloadValidationError);
  expect(new second.PayloadValidationError('a', [])).toBeInstanceOf(PayloadValidationError);
});
