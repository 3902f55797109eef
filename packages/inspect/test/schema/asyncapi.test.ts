import { Parser } from '@asyncapi/parser';
import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { validatedEvent } from 'tidings/validation';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { definitionsOf } from '../../src/flow/definitions.js';
import { listFlow } from '../../src/index.js';
import { asyncApiDocument } from '../../src/schema/asyncapi.js';

function textOf(...definitions) {
  const events = new Dispatcher({ definitions });
  events.on(definitions[0], () => {}, { name: 'mail', delivery: 'afterCommit' });
  return JSON.stringify(
    asyncApiDocument({ title: 'shop', version: '1.0.0' }, listFlow(events).events, definitionsOf(events)),
  );
}

async function parsed(text) {
  const { document, diagnostics } = await new Parser().parse(text);
  expect(diagnostics.filter(({ severity }) => severity < 2).map(({ message, path }) => `${path}: ${message}`)).toEqual(
    [],
  );
  return document;
}

const undescribed = (why) => ({ 'x-tidings-undescribed': why });

it.each([
  [
    'zod',
    z.object({
      n: z.string().transform(Number).pipe(z.number()),
      at: z.date(),
      id: z.uuid().default(() => crypto.randomUUID()),
    }),
    { required: ['n', 'at', 'id'], properties: { n: { type: 'number' }, at: undescribed('date') } },
  ],
  ['a transform', z.string().transform(Number), undescribed('transform')],
  ['a default that JSON lacks', z.object({ n: z.bigint().default(1n) }), { properties: { n: undescribed('bigint') } }],
  ['zod/mini', mini.object({ tags: mini.set(mini.string()) }), { properties: { tags: undescribed('set') } }],
  ['ArkType', type({ id: 'string', at: 'Date' }), { properties: { id: { type: 'string' }, at: undescribed('date') } }],
  [
    'Valibot',
    toStandardJsonSchema(
      v.object({
        id: v.optional(v.pipe(v.string(), v.trim()), () => crypto.randomUUID()),
        at: v.date(),
        n: v.pipe(v.string(), v.transform(Number)),
      }),
    ),
    { properties: { id: { type: 'string' }, at: undescribed('date'), n: undescribed('transform') } },
  ],
  ['zod 3', z3.object({}), undescribed(expect.stringContaining('Standard JSON Schema'))],
  ['Valibot without its adapter', v.object({}), undescribed(expect.stringContaining('Standard JSON Schema'))],
])('gives the payload of %s as listeners get it, the same each time', async (_, schema, expected) => {
  const text = textOf(validatedEvent('a', schema));
  expect(JSON.parse(text).components.schemas.a).toMatchObject(expected);
  expect(textOf(validatedEvent('a', schema))).toBe(text);
  await parsed(text);
});

it('describes each event, and has the service receive those that it listens to', async () => {
  const document = await parsed(
    textOf(defineEvent('paid', { description: 'It is paid.', version: 2 }), defineEvent('lost')),
  );
  expect(
    document
      .operations()
      .all()
      .map((operation) => operation.id()),
  ).toEqual(['lost.send', 'paid.send', 'paid.receive']);
  expect(document.operations().get('paid.receive').json()).toMatchObject({
    'x-tidings-listeners': [{ name: 'mail', delivery: 'afterCommit' }],
    channel: { address: 'paid' },
    messages: [
      { description: 'It is paid.', 'x-tidings-version': 2, payload: undescribed('The event has no schema.') },
    ],
  });
});

it('keeps the references of recursive and shared schemas', async () => {
  const money = z.object({ cents: z.int() }).meta({ id: 'Money' });
  const node = z.object({
    price: money,
    get parts() {
      return z.array(node);
    },
  });
  const document = await parsed(textOf(validatedEvent('a', node), validatedEvent('b', z.object({ node }))));
  const [a, b] = ['a', 'b'].map((id) => document.components().messages().get(id).payload().json());
  for (const { properties } of [a, b.properties.node])
    expect(properties.parts.items.properties.price.properties.cents.type).toBe('integer');
});

it('takes any name, and keeps alike ones apart', async () => {
  const names = [
    'order:placed',
    'order/placed',
    'order-placed',
    'users.{id}',
    'why?#',
    'payée~1',
    '__proto__',
    'x-ray',
  ];
  const document = await parsed(textOf(...names.map((name) => defineEvent(name))));
  expect(
    document
      .allMessages()
      .all()
      .map((message) => message.name())
      .sort(),
  ).toEqual(names.sort());
});
