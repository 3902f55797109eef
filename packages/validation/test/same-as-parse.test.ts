import { Dispatcher } from '@tidings/dispatcher';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { PayloadValidationError, validatedEvent } from '../src/index.js';
import { callbacks, schemasWithInput } from './zod-schemas.js';

/** What a check gives, and how many callbacks it ran. */
function outcomeOf(check) {
  callbacks.calls = 0;
  try {
    return { value: check(), calls: callbacks.calls };
  } catch (error) {
    const isRefusal = error instanceof z.ZodError || error instanceof PayloadValidationError;
    const issues = isRefusal && error.issues.map(({ path, message }) => ({ path, message }));
    return { failure: issues || String(error), calls: callbacks.calls };
  }
}

/** Returns the outcome that they agree on. */
function expectAgreement(schema, input) {
  const events = new Dispatcher();
  const event = validatedEvent('a.b', schema);
  let heard: unknown;
  events.on(event, (payload) => {
    heard = payload;
  });
  const dispatch = () => events.dispatchSync(event, input) && heard;

  const expected = outcomeOf(() => schema.parse(structuredClone(input)));
  expect(outcomeOf(dispatch)).toStrictEqual(expected);
  for (let count = 2; count < 1000; count++) outcomeOf(dispatch);
  expect(outcomeOf(dispatch)).toStrictEqual(expected);
  return expected;
}

test('the first and the thousandth dispatch agree with parse, for generated schemas and inputs', () => {
  const outcomes = [];
  fc.assert(
    fc.property(schemasWithInput, ({ schema, input }) => void outcomes.push(expectAgreement(schema, input))),
    { seed: 20_261, numRuns: 100 },
  );
  const accepted = outcomes.filter((outcome) => 'value' in outcome);
  expect(accepted.length).toBeGreaterThan(25);
  expect(outcomes.length - accepted.length).toBeGreaterThan(25);
});

const id = z.strictObject({ id: z.string() });
const both = id.and(z.strictObject({ card: z.string() }));
const payment = { id: '1', card: 'visa' };

test.each([
  ['a union of an intersection and its part', z.union([both, z.object({ id: z.string() })]), payment],
  ['a check on any', z.object({ a: z.any().check(z.gt(2)) }), { a: 'x' }],
  [
    'a transform beside an intersection',
    z.object({ n: z.string().transform(() => ++callbacks.calls), payment: both }),
    { n: 'a', payment },
  ],
])("they agree on %s, where zod's compiled form differs", (_, schema, input) => {
  expectAgreement(schema, input);
});
