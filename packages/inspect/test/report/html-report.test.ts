import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { validatedEvent } from 'tidings/validation';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { htmlReport, traceEvents } from '../../src/index.js';

const modelOf = (events, options?) => JSON.parse(/id="model">(.*?)<\/script>/.exec(htmlReport(events, options))[1]);

function fieldsOf(schema) {
  const [{ fields, payloadNote }] = modelOf(new Dispatcher(), { known: [validatedEvent('a', schema)] }).events;
  return payloadNote ?? fields.map(({ path, type, isOptional }) => `${path}${isOptional ? '?' : ''}: ${type}`);
}

const category = z.object({
  name: z.string(),
  get children() {
    return z.array(category);
  },
});

it.each([
  [z.email(), ['(payload): string (email)']],
  [z.object({ a: z.int().default(1), b: z.enum(['x', 'y']).optional() }), ['a: integer', 'b?: "x" | "y"']],
  [
    z.object({ at: z.date().nullable(), n: z.string().transform(Number) }),
    ['at: date | null', 'n: result of a transform'],
  ],
  [z.object({ by: z.record(z.string(), z.object({ n: z.number() })) }), ['by: record of object', 'by[key].n: number']],
  [z.tuple([z.string(), z.object({ n: z.null() })]), ['(payload): [string, object]', '[1].n: null']],
  [
    z.discriminatedUnion('kind', [z.object({ kind: z.literal('card') }), z.object({ kind: z.literal('cash') })]),
    ['(payload): object', '(variant 1).kind: "card"', '(variant 2).kind: "cash"'],
  ],
  [z.array(z.union([z.string(), z.number()])), ['(payload): array of (string | number)']],
  [z.object({ id: z.string(), default: z.string() }), ['id: string', 'default: string']],
  [category, ['name: string', 'children: array of object']],
  [z.object({ in: category }), ['in: object', 'in.name: string', 'in.children: array of object']],
])('lists the fields of schema %#', (schema, fields) => {
  expect(fieldsOf(schema)).toEqual(fields);
});

it("has a class's description and version, and an event that only the trace knows without calling it a problem", async () => {
  class Paid {
    static readonly eventName = 'paid';
    static readonly description = 'The money has come.';
    static readonly version = 2;
    readonly cents = 1;
  }
  const events = new Dispatcher();
  const trace = traceEvents(events);
  events.on(Paid, () => events.dispatch('thanked'), { name: 'thank' });
  await events.dispatch(new Paid());
  expect(modelOf(events, { trace })).toMatchObject({
    events: [
      {
        name: 'paid',
        description: 'The money has come.',
        version: 2,
        className: 'Paid',
        origins: ['Code outside any listener'],
      },
      { name: 'thanked', payloadNote: 'The event has no schema.', causes: [{ event: 'paid', listener: 'thank' }] },
    ],
    problems: [],
  });
});

it('tells apart what listeners of one name dispatch', async () => {
  const events = new Dispatcher();
  const trace = traceEvents(events);
  for (const next of ['b', undefined, 'c']) events.on('a', () => next && events.dispatch(next));
  await events.dispatch('a');
  expect(modelOf(events, { trace }).events[0].listeners).toMatchObject([
    { id: 'anonymous', dispatches: [{ event: 'b' }] },
    { id: 'anonymous~2', dispatches: [] },
    { id: 'anonymous~3', dispatches: [{ event: 'c' }] },
  ]);
});

it('marks the end of the outermost unit, and of a savepoint only if that is rolled back', async () => {
  const events = new Dispatcher();
  const trace = traceEvents(events);
  await events.unitOfWork(async () => {
    await events.unitOfWork(() => events.dispatch('kept'));
    await events.unitOfWork(() => events.dispatch('undone').then(() => Promise.reject())).catch(() => {});
  });
  const marks = modelOf(events, { trace }).timeline.waterfalls.map(({ rows }) =>
    rows.flatMap(({ label }) => label ?? []),
  );
  expect(marks).toEqual([['rollback of a savepoint', 'commit'], ['commit']]);
});

it.each([false, true])('has the values of payloads only if the trace does: %s', async (payloads) => {
  const events = new Dispatcher();
  const trace = traceEvents(events, { payloads });
  await events.dispatch('a', { card: 'secret-4242' });
  expect(htmlReport(events, { trace }).includes('secret-4242')).toBe(payloads);
});

it('narrows the events and the timeline with only', async () => {
  const events = new Dispatcher({ definitions: [defineEvent('a.b'), defineEvent('c')] });
  const trace = traceEvents(events);
  for (const event of ['a.b', 'c']) await events.dispatch(event);
  expect(modelOf(events, { trace, only: 'a.*' })).toMatchObject({
    events: [{ name: 'a.b' }],
    timeline: { waterfalls: [{ event: 'a.b' }] },
    problems: [{ event: 'a.b' }],
  });
});

it('refuses what is no trace, and an option that it lacks', () => {
  const events = new Dispatcher();
  expect(() => htmlReport(events, { trace: traceEvents(events).roots() })).toThrow(/what traceEvents returns/);
  expect(() => htmlReport(events, { payloads: true })).toThrow(/payloads/);
});
