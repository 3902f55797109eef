import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { expectDeeplyFrozen, objectsIn, prepare } from './payloads.js';

// A schema that loses one of these shortcuts still gives the right payload, only several times more slowly.

const box = z.object({ n: z.number() });
const aBox = () => ({ n: 1 });
const tagged = (is) => z.object({ is: z.literal(is), box });
const refined = () => z.string().refine(() => true);

/** zod makes every object of their output anew. */
const FRESH = {
  optional: [box.optional(), aBox()],
  nullable: [box.nullable(), aBox()],
  nonoptional: [box.optional().nonoptional(), aBox()],
  prefault: [box.prefault(aBox()), undefined],
  array: [z.array(box).min(1).max(2).length(1), [aBox()]],
  tuple: [z.tuple([box, z.string()]), [aBox(), 'a']],
  'tuple with a rest': [z.tuple([z.string()], box), ['a', aBox()]],
  record: [z.record(z.string(), box), { a: aBox() }],
  catchall: [z.object({ a: z.array(box) }).catchall(box), { a: [aBox()], b: aBox() }],
  union: [z.union([z.string(), box, z.null()]), aBox()],
  'discriminated union': [z.discriminatedUnion('is', [tagged(1), tagged(2)]), { is: 2, box: aBox() }],
  pipe: [box.pipe(box), aBox()],
  'schema that is used twice': [z.object({ a: box, b: box }), { a: aBox(), b: aBox() }],
  'number with checks': [z.int().gt(0).lt(9).multipleOf(2), 2],
  'string with a format': [z.string().startsWith('a'), 'a'],
};

/** No code of the user's sees their input. */
const HANDS_OFF = {
  ...FRESH,
  any: [z.any(), 1],
  unknown: [z.unknown(), 1],
  date: [z.date(), new Date(1)],
  file: [z.file().optional(), undefined],
  default: [box.default(aBox()), undefined],
  map: [z.map(z.string(), box), new Map([['a', aBox()]])],
  set: [z.set(box).min(1).size(1), new Set([aBox()])],
  intersection: [z.intersection(box, z.object({})), aBox()],
  transform: [box.transform(({ n }) => n), aBox()],
  refinement: [refined(), 'a'],
  'refinement behind a parse': [z.unknown().pipe(box).refine(Boolean), aBox()],
  'refinement of a tuple': [z.tuple([box]).refine(Boolean), [aBox()]],
  'refinement of a record': [z.record(z.string(), box).refine(Boolean), { a: aBox() }],
  'refinement in a discriminated union': [
    z.discriminatedUnion('is', [tagged(1), z.object({ is: z.literal(2), id: refined() })]),
    { is: 2, id: 'a' },
  ],
};

function expectNoCopy(schema, input) {
  const { safeParse } = schema;
  let made = [];
  vi.spyOn(schema, 'safeParse').mockImplementation((...given) => {
    const result = safeParse.apply(schema, given);
    made = objectsIn(result.data);
    return result;
  });
  const payload = prepare(schema, input);
  expectDeeplyFrozen(payload);
  expect(objectsIn(payload).filter((object) => !made.includes(object))).toEqual([]);
}

test.each(Object.entries(FRESH))("freezes zod's own output and copies nothing: %s", (_, [value, input]) => {
  expectNoCopy(z.object({ value }), { value: input });
});

test.runIf(z.compile).each(Object.entries(FRESH))('does so for a compiled schema too: %s', (_, [value, input]) => {
  const schema = z.object({ value });
  const interpret = vi.spyOn(schema._zod, 'run');
  expectNoCopy(z.compile(schema, { strict: true }), { value: input });
  expect(interpret).not.toHaveBeenCalled();
});

test.each(Object.entries(HANDS_OFF))('makes no copy of the input first: %s', (_, [value, input]) => {
  const read = vi.fn();
  const watched = new Proxy({ value: input, stripped: 1 }, { get: (target, key) => read(key) ?? target[key] });
  prepare(z.object({ value }), watched);
  expect(read).toHaveBeenCalledWith('value');
  expect(read).not.toHaveBeenCalledWith('stripped');
});
