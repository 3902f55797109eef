import { TidingsError } from '@tidings/dispatcher';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { PayloadValidationError, validatedEvent } from '../src/index.js';
import { expectDeeplyFrozen, expectNothingFrozen, prepare, refusal } from './payloads.js';

const libraries = {
  'zod 4': {
    order: z.object({ at: z.date(), note: z.unknown(), lines: z.array(z.object({ qty: z.number() })) }),
    mapped: (fn) => z.object({ id: z.unknown().transform(fn) }),
    checkedLater: (check, fn) => z.object({ id: z.unknown().transform(fn), note: z.unknown().refine(check) }),
  },
  'zod mini': {
    order: mini.object({
      at: mini.date(),
      note: mini.unknown(),
      lines: mini.array(mini.object({ qty: mini.number() })),
    }),
    mapped: (fn) => mini.object({ id: mini.transform(fn) }),
    checkedLater: (check, fn) =>
      mini.object({ id: mini.transform(fn), note: mini.unknown().check(mini.refine(check)) }),
  },
  'zod 3': {
    order: z3.object({ at: z3.date(), note: z3.unknown(), lines: z3.array(z3.object({ qty: z3.number() })) }),
    mapped: (fn) => z3.object({ id: z3.unknown().transform(fn) }),
    checkedLater: (check, fn) => z3.object({ id: z3.unknown().transform(fn), note: z3.unknown().refine(check) }),
  },
  Valibot: {
    order: v.object({ at: v.date(), note: v.unknown(), lines: v.array(v.object({ qty: v.number() })) }),
    mapped: (fn) => v.object({ id: v.pipe(v.unknown(), v.transform(fn)) }),
    checkedLater: (check, fn) =>
      v.objectAsync({ id: v.pipe(v.unknown(), v.transform(fn)), note: v.pipeAsync(v.unknown(), v.checkAsync(check)) }),
  },
  ArkType: {
    order: type({ at: 'Date', note: 'unknown', lines: type({ qty: 'number' }).array() }),
    mapped: (fn) => type({ id: type('unknown').pipe((id) => fn(id)) }),
    checkedLater: undefined,
  },
};

describe.each(Object.entries(libraries))('with %s', (_, { order, mapped, checkedLater }) => {
  const anOrder = () => ({ at: new Date(5), note: { tags: ['gift'] }, lines: [{ qty: 1 }, { qty: 2 }] });

  test('gives a frozen snapshot at once, and leaves the input alone', () => {
    const input = anOrder();
    const payload = prepare(order, input);
    expectDeeplyFrozen(payload);
    expectNothingFrozen(input);
    expect(input).toEqual(anOrder());

    input.at.setTime(6);
    input.note.tags.push('late');
    input.lines.pop();
    expect(payload).toEqual(anOrder());
  });

  test('takes a payload that is dispatched again', () => {
    const again = prepare(order, prepare(order, anOrder()));
    expect(again).toEqual(anOrder());
    expectDeeplyFrozen(again);
  });

  test('refuses a bad payload with the path of the problem', () => {
    const error = refusal(order, { ...anOrder(), lines: [{ qty: 1 }, { qty: 2 }, { qty: 'three' }] });
    expect(error).toBeInstanceOf(TidingsError);
    expect(error).toMatchObject({
      name: 'PayloadValidationError',
      code: 'TIDINGS_INVALID_PAYLOAD',
      event: 'it.happened',
    });
    expect(error.issues).toStrictEqual([{ path: ['lines', 2, 'qty'], message: expect.stringContaining('number') }]);
    expect(error.message).toMatch(/"it\.happened".*\n {2}lines\[2\]\.qty: /);
  });

  test('refuses a missing payload', () => {
    expect(refusal(order, undefined).message).toContain('(payload): ');
  });

  test.each([false, true])('runs a transform once (async: %s)', async (async) => {
    const double = vi.fn((id) => id * 2);
    expect(await prepare(mapped(double), { id: 2 }, { async })).toEqual({ id: 4 });
    expect(double).toHaveBeenCalledTimes(1);
  });

  test.each([false, true])("hands a transform's error to the caller (async: %s)", async (async) => {
    const error = new RangeError('Invalid time value');
    const fail = vi.fn(() => {
      throw error;
    });
    await expect(async () => prepare(mapped(fail), { id: 1 }, { async })).rejects.toThrow(
      expect.toSatisfy((thrown) => thrown === error),
    );
    expect(fail).toHaveBeenCalledTimes(1);
  });

  test("keeps a transform from changing the caller's object, also a frozen one", () => {
    const schema = mapped((list) => list.sort());
    const input = { id: [2, 1] };
    expect(prepare(schema, input)).toEqual({ id: [1, 2] });
    expect(input).toEqual({ id: [2, 1] });
    expect(prepare(schema, prepare(z.unknown(), input))).toEqual({ id: [1, 2] });
  });

  test('does not freeze a shared object that a transform returns', () => {
    const shared = { rates: [1] };
    expectDeeplyFrozen(
      prepare(
        mapped(() => shared),
        { id: 1 },
      ),
    );
    expectNothingFrozen(shared);
  });

  // ArkType has no asynchronous checks.
  if (!checkedLater) return;

  describe('and an async check', () => {
    test('waits for it, runs transforms once, and ignores what the caller changes meanwhile', async () => {
      let open = () => {};
      const gate = new Promise((resolve) => {
        open = resolve;
      });
      const transform = vi.fn(String);
      const input = { id: 1, note: { ok: true } };
      const pending = prepare(
        checkedLater((note) => gate.then(() => note.ok), transform),
        input,
        { async: true },
      );
      input.note.ok = false;
      open();
      expect(await pending).toEqual({ id: '1', note: { ok: true } });
      expectDeeplyFrozen(await pending);
      expect(transform).toHaveBeenCalledTimes(1);
    });

    test('rejects when it says no', async () => {
      const pending = prepare(
        checkedLater(async () => false, String),
        { id: 1, note: 1 },
        { async: true },
      );
      await expect(pending).rejects.toBeInstanceOf(PayloadValidationError);
      await expect(pending).rejects.toMatchObject({ issues: [{ path: ['note'] }] });
    });

    test.each([async () => true, () => Promise.resolve(true)])('names the option when it is missing', (check) => {
      expect(() => prepare(checkedLater(check, String), { id: 1, note: 1 })).toThrow(
        expect.objectContaining({
          code: 'TIDINGS_ASYNC_SCHEMA',
          message: expect.stringMatching(/"it\.happened".*\{ async: true \}/),
        }),
      );
    });
  });
});

describe('without { async: true }', () => {
  const fail = async () => {
    throw new Error('nobody awaits this');
  };

  // vitest fails the run on an unhandled rejection.
  test.each(
    Object.entries({
      'a zod 4 refinement that rejects': z.object({ id: z.string().refine(fail) }),
      'a zod 4 transform': z.object({ id: z.string().transform((id) => Promise.resolve(id)) }),
      'a zod 4 codec': z.object({ id: z.codec(z.string(), z.string(), { decode: fail, encode: fail }) }),
      'a zod 4 promise': z.object({ id: z.promise(z.string()) }),
      'a zod 3 transform': z3.object({ id: z3.string().transform(async (id) => id) }),
      'a Valibot check that rejects': v.objectAsync({ id: v.pipeAsync(v.string(), v.checkAsync(fail)) }),
    }),
  )('%s fails with the name of the option', (_, schema) => {
    expect(() => prepare(schema, { id: 'a' })).toThrow('{ async: true }');
  });
});

describe('arguments', () => {
  test.each([undefined, null, 'string', { id: z.string() }, z.string])('refuses %o as a schema', (schema) => {
    expect(() => validatedEvent('a.b', schema)).toThrow(TypeError);
    expect(() => validatedEvent('a.b', schema)).toThrow(/"a\.b" must be a zod schema/);
  });

  test.each([
    [true, 'must be an object'],
    [null, 'must be an object'],
    [{ asnyc: true }, `one of 'async', but got "asnyc"`],
    [{ async: 'yes' }, 'true or false'],
  ])('refuses the options %o', (options, words) => {
    expect(() => validatedEvent('a.b', z.string(), options)).toThrow(TypeError);
    expect(() => validatedEvent('a.b', z.string(), options)).toThrow(words);
  });

  test.each(['a.*', undefined, z.string()])('refuses a bad name before anything else', (name) => {
    expect(() => validatedEvent(name)).toThrow('An event name must be');
  });

  test('lets a shape refer to a schema that is declared later', () => {
    const event = validatedEvent(
      'a.b',
      z.object({
        get line() {
          return Line;
        },
      }),
    );
    const Line = z.object({ qty: z.number() });
    expectDeeplyFrozen(event.with({ line: { qty: 1 } }).payload);
  });
});

test('freezes a stored payload again without running the schema', () => {
  const transform = vi.fn();
  const stored = { at: new Date(1), tags: new Set(['a']) };
  const payload = validatedEvent('a.b', z.string().transform(transform)).prepare.freeze(stored);
  expect(payload).toEqual(stored);
  expectDeeplyFrozen(payload);
  expect(transform).not.toHaveBeenCalled();
});

test('has its schema and its description, and its pending events have the same definition', () => {
  const schema = z.string();
  const Paid = validatedEvent('paid', schema, { description: 'The money has come.' });
  expect(Paid.schema).toBe(schema);
  expect(Paid.description).toBe('The money has come.');
  expect(Paid.with('A-1').event).toBe(Paid);
});
