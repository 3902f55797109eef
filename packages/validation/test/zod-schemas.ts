// Generates zod schemas, each with inputs that mostly fit it.
import fc from 'fast-check';
import { z } from 'zod';

/** Counts the calls of every callback in a generated schema, and those among them that made a default. */
export const callbacks = { calls: 0, defaults: 0 };

const counted =
  (callback) =>
  (...given) => {
    callbacks.calls++;
    return callback(...given);
  };

const KEYS = ['id', 'card', 'x-a'];
const stray = fc.constantFrom(undefined, null, 'a', 0, {}, []);
const sample = (text, schema, inputs) => ({
  text,
  schema,
  inputs: fc.oneof({ arbitrary: inputs, weight: 40 }, { arbitrary: stray, weight: 1 }),
});
const words = fc.constantFrom('', 'a', 'ab', ' visa ');
const numbers = fc.integer({ min: 0, max: 5 });
const orAbsent = (inputs, absent) => fc.oneof(inputs, fc.constant(absent));

const leaves = fc.constantFrom(
  sample('string', z.string(), words),
  sample('trimmed', z.string().trim().min(1), words),
  sample('int', z.int().positive(), numbers),
  sample('coerced', z.coerce.number(), fc.constantFrom('1', 2, 'x')),
  sample('date', z.date(), fc.constant(new Date(5))),
  sample('unknown', z.unknown(), fc.constantFrom(1, { deep: [new Date(1)] })),
  sample('checked any', z.any().check(z.gt(2)), fc.oneof(numbers, words)),
  sample('checked nullable', z.string().nullable().check(z.regex(/^a/)), orAbsent(words, null)),
  sample('checked optional', z.number().optional().check(z.gt(2)), orAbsent(numbers, undefined)),
);

const WRAPPERS = {
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  default: (schema) => schema.default(counted(() => ++callbacks.defaults && { made: [] })),
  prefault: (schema) => schema.prefault('ab'),
  catch: (schema) => schema.catch(counted(() => 'caught')),
  readonly: (schema) => schema.readonly(),
  refine: (schema) => schema.refine(counted((value) => value !== 'a' && value?.id !== 'a')),
  transform: (schema) => schema.transform(counted((value) => ({ value }))),
  preprocess: (schema) =>
    z.preprocess(
      counted((value) => value ?? 'ab'),
      schema,
    ),
  lazy: (schema) => z.lazy(() => schema),
};

function objectOf(kind, fields) {
  const pick = (part) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[part]]));
  const extra = fc.constantFrom({}, {}, {}, { extra: [1] });
  const inputs = fc.tuple(fc.record(pick('inputs')), extra).map((parts) => Object.assign({}, ...parts));
  return sample(`${kind}(${JSON.stringify(pick('text'))})`.replace(/["\\]/g, ''), z[kind](pick('schema')), inputs);
}

function intersectionOf(left, right) {
  const inputs = fc.tuple(left.inputs, right.inputs).map((parts) => Object.assign({}, ...parts));
  return sample(`${left.text}.and(${right.text})`, left.schema.and(right.schema), inputs);
}

function unionOf(options) {
  const text = `union(${options.map((option) => option.text)})`;
  const inputs = fc.oneof(...options.map((option) => option.inputs));
  return sample(text, z.union(options.map((option) => option.schema)), inputs);
}

const { any } = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 3 }, leaves, tie('wrapped'), tie('object'), tie('both'), tie('union'), tie('collection')),
  wrapped: fc
    .tuple(tie('any'), fc.constantFrom(...Object.keys(WRAPPERS)))
    .map(([{ text, schema, inputs }, name]) => sample(`${text}.${name}()`, WRAPPERS[name](schema), inputs)),
  object: fc
    .tuple(
      fc.constantFrom('object', 'strictObject', 'looseObject'),
      fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { minKeys: 1, maxKeys: 2, noNullPrototype: true }),
    )
    .map(([kind, fields]) => objectOf(kind, fields)),
  both: fc.tuple(tie('object'), tie('object')).map(([left, right]) => intersectionOf(left, right)),
  union: fc.array(fc.oneof(tie('any'), tie('both'), tie('object')), { minLength: 2, maxLength: 3 }).map(unionOf),
  collection: tie('any').chain(({ text, schema, inputs }) =>
    fc.constantFrom(
      sample(`array(${text})`, z.array(schema), fc.array(inputs, { maxLength: 2 })),
      sample(
        `record(${text})`,
        z.record(z.string(), schema),
        inputs.map((input) => ({ 'x-a': input })),
      ),
    ),
  ),
}));

/** A schema, its text for a failure's report, and an input. */
export const schemasWithInput = any.chain(({ text, schema, inputs }) =>
  inputs.map((input) => ({ schema, input, [fc.toStringMethod]: () => `${text} on ${fc.stringify(input)}` })),
);
