import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { PayloadValidationError, validatedEvent } from '../src/index.js';
import { expectDeeplyFrozen, expectNothingFrozen, objectsIn, prepare } from './payloads.js';

const shared = { rates: [{ eur: 1 }] };
const tag = Symbol('tag');
const box = z.object({ n: z.number() });
const aBox = () => ({ n: 1 });
const holder = z.object({ box: z.unknown() });
const aHolder = () => ({ box: aBox() });
const scribble = (value) => Object.assign(value, { scribbled: true });

const cases = {
  unknown: [z.unknown(), aHolder],
  any: [z.any(), aHolder],
  custom: [z.custom(scribble), aHolder],
  instanceof: [z.instanceof(Map), () => new Map([[1, aBox()]])],
  date: [z.date(), () => new Date(1)],
  'coerced date': [z.coerce.date(), () => 1],
  object: [z.strictObject({ box }), aHolder],
  'symbol key': [z.object({ [tag]: box }), () => ({ [tag]: aBox() })],
  'loose object': [z.looseObject({ box }), () => ({ box: aBox(), extra: aBox() })],
  catchall: [z.object({}).catchall(holder), () => ({ extra: aHolder() })],
  record: [z.record(z.string(), z.unknown()), aHolder],
  'record of symbols': [z.record(z.symbol(), box), () => ({ [tag]: aBox() })],
  'loose record': [z.looseRecord(z.string().startsWith('a'), box), () => ({ a: aBox(), b: aBox() })],
  tuple: [z.tuple([box], z.unknown()), () => [aBox(), aBox()]],
  map: [z.map(z.unknown(), box), () => new Map([[aBox(), aBox()]])],
  set: [z.set(z.unknown()), () => new Set([aBox()])],
  default: [box.default(shared), () => undefined],
  'default function': [box.default(() => shared), () => undefined],
  prefault: [holder.prefault({ box: shared }), () => undefined],
  catch: [z.string().catch(shared), aBox],
  'catch of the input': [z.string().catch(({ input }) => scribble(input)), aBox],
  transform: [box.transform(() => shared), aBox],
  'mutating transform': [holder.transform((value) => scribble(value.box)), aHolder],
  preprocess: [z.preprocess(scribble, holder), aHolder],
  codec: [z.codec(z.unknown(), holder, { decode: scribble, encode: scribble }), aHolder],
  overwrite: [box.overwrite(() => shared), aBox],
  'overwritten primitive': [z.string().overwrite(() => shared), () => 'a'],
  'refinement that adds': [box.refine((value) => Object.assign(value, { shared })), aBox],
  'refinement that mutates': [holder.refine((value) => scribble(value.box)), aHolder],
  'check that replaces': [box.check((context) => void Object.assign(context, { value: shared })), aBox],
  union: [z.union([z.object({ box: z.object({ other: z.string() }) }), holder]), aHolder],
  'union with a loose option': [z.union([z.object({ box, id: z.string() }), z.looseObject({})]), aHolder],
  'union of array and object': [z.union([z.array(box), holder]), aHolder],
  'discriminated union': [
    z.discriminatedUnion('is', [z.object({ is: z.literal(1), box }), holder.extend({ is: z.literal(2) })]),
    () => ({ is: 2, box: aBox() }),
  ],
  intersection: [z.intersection(holder, z.looseObject({})), aHolder],
  readonly: [z.unknown().readonly(), aHolder],
  'readonly object': [holder.readonly(), aHolder],
  'readonly of the wrong type': [z.union([z.array(box).readonly(), holder]), aHolder],
  lazy: [z.lazy(() => holder), aHolder],
  json: [z.json(), aHolder],
};

function expectOwnSnapshot(event, schema, anInput) {
  const input = anInput();
  const payload = event.prepare(input);
  expect(payload).toEqual(schema.parse(anInput()));
  expect(input).toEqual(anInput());
  expectDeeplyFrozen(payload);
  expectNothingFrozen([input, shared]);
}

function warmUp(event, anInput) {
  for (let count = 0; count < 120; count++) event.prepare(anInput());
}

describe.each(Object.entries(cases))('%s', (_, [inner, anInner]) => {
  test.each([
    ['at the top', inner, anInner],
    ['inside fresh objects', z.object({ list: z.array(inner) }), () => ({ list: [anInner()] })],
  ])("neither keeps nor changes anybody's object %s, cold or hot", (_, schema, anInput) => {
    const event = validatedEvent('a.b', schema);
    expectOwnSnapshot(event, schema, anInput);
    warmUp(event, anInput);
    expectOwnSnapshot(event, schema, anInput);
  });

  test.runIf(z.compile)("neither keeps nor changes anybody's object when the user has compiled it", () => {
    const schema = z.compile(z.object({ list: z.array(inner) }));
    expectOwnSnapshot(validatedEvent('a.b', schema), schema, () => ({ list: [anInner()] }));
  });
});

test('nor does any nesting of those schemas', () => {
  const wrappers = [
    ([schema, make]) => [z.object({ a: schema, b: box }), () => ({ a: make(), b: aBox() })],
    ([schema, make]) => [z.looseObject({ a: schema }), () => ({ a: make(), b: aBox() })],
    ([schema, make]) => [z.array(schema).min(1), () => [make(), make()]],
    ([schema, make]) => [z.tuple([box, schema]), () => [aBox(), make()]],
    ([schema, make]) => [z.record(z.string(), schema), () => ({ a: make() })],
    ([schema, make]) => [z.union([z.object({ a: box, no: z.null() }), z.object({ a: schema })]), () => ({ a: make() })],
    ([schema, make]) => [schema.nullable(), make],
    ([schema, make]) => [schema.pipe(z.any()), make],
    ([schema, make]) => [schema.transform((value) => [value, shared]), make],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(cases)),
      fc.array(fc.nat(wrappers.length - 1), { minLength: 1, maxLength: 4 }),
      (name, picks) => {
        const [schema, anInput] = picks.reduce((inner, pick) => wrappers[pick](inner), cases[name]);
        const event = validatedEvent('a.b', schema);
        expectOwnSnapshot(event, schema, anInput);
        warmUp(event, anInput);
        expectOwnSnapshot(event, schema, anInput);
      },
    ),
    { seed: 20_252, numRuns: 300 },
  );
});

test.each([
  ['readonly', z.array(box).readonly()],
  ['a refinement with when', z.string().refine(scribble, { when: () => true })],
])('%s leaves a refused input alone', (_, schema) => {
  const input = aBox();
  expect(() => prepare(schema, input)).toThrow(PayloadValidationError);
  expect(input).toEqual(aBox());
  expectNothingFrozen(input);
});

test('an object that a refinement keeps is no way into the payload', () => {
  let kept: unknown;
  const keep = (value) => {
    kept = value;
    return true;
  };
  const payload = prepare(z.object({ inner: z.object({ box }).refine(keep) }), { inner: aHolder() });
  for (const object of objectsIn(kept)) scribble(object);
  expect(payload).toEqual({ inner: aHolder() });
});

test('plain data inside a class instance is copied when the schema takes it out', () => {
  const command = new (class {
    box = aBox();
  })();
  expectDeeplyFrozen(prepare(holder, command));
  expectNothingFrozen(command);
});

test('a key that a plain schema strips is never read', () => {
  const read = vi.fn();
  prepare(box, Object.defineProperty(aBox(), 'other', { get: read, enumerable: true }));
  expect(read).not.toHaveBeenCalled();
});

describe('a hot event', () => {
  test('runs the schema as it was given, and reports problems as before', () => {
    const schema = z.object({ n: z.number() });
    const interpret = vi.spyOn(schema._zod, 'run');
    const event = validatedEvent('a.b', schema);
    warmUp(event, aBox);
    expect(interpret).toHaveBeenCalledTimes(120);
    expect(() => event.prepare({ n: 'one' })).toThrow(/\n {2}n: .*expected number/);
  });

  test.each([
    ['alone', (schema) => schema],
    ['under catch', (schema) => schema.pipe(z.never()).catch(0)],
  ])('still runs a transform once, %s', (_, wrap) => {
    const transform = vi.fn(Number);
    warmUp(validatedEvent('a.b', wrap(z.string().transform(transform))), () => '1');
    expect(transform).toHaveBeenCalledTimes(120);
  });

  test('does not take a promise in a union for a mismatch', () => {
    const id = z.coerce.string().refine(() => Promise.resolve(true));
    const event = validatedEvent('a.b', z.union([z.object({ id }), z.unknown()]));
    warmUp(event, () => 1);
    expect(() => event.prepare({ id: 'a' })).toThrow('{ async: true }');
  });
});
