import type { AnyEvent, InputOf, PayloadOf } from '@tidings/dispatcher';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { type DeepReadonly, mutableCopy, validatedEvent } from '../src/index.js';

const OrderPlaced = validatedEvent(
  'order.placed',
  z.object({
    at: z.date(),
    lines: z.array(z.object({ qty: z.number() })),
    pair: z.tuple([z.string(), z.object({ n: z.number() })]),
    prices: z.map(z.string(), z.object({ eur: z.number() })),
    tags: z.set(z.string()),
  }),
);
declare const order: PayloadOf<typeof OrderPlaced>;

test("takes the schema's input and gives its output, in every library", () => {
  const events = [
    validatedEvent('a', z.object({ n: z.string().transform(Number) })),
    validatedEvent('a', mini.object({ n: mini.pipe(mini.string(), mini.transform(Number)) })),
    validatedEvent('a', z3.object({ n: z3.string().transform(Number) })),
    validatedEvent('a', v.object({ n: v.pipe(v.string(), v.transform(Number)) })),
    validatedEvent('a', type({ n: 'string.numeric.parse' })),
  ] as const;
  expectTypeOf<InputOf<(typeof events)[number]>>().toEqualTypeOf<{ n: string }>();
  expectTypeOf<PayloadOf<(typeof events)[number]>>().toEqualTypeOf<{ readonly n: number }>();
  expectTypeOf(OrderPlaced).toExtend<AnyEvent>();
});

test('refuses a wrong or missing input', () => {
  const Paid = validatedEvent('paid', z.object({ total: z.number(), currency: z.string().default('EUR') }));
  Paid.with({ total: 1 });
  // @ts-expect-error: the wrong type
  Paid.with({ total: '1' });
  // @ts-expect-error: a missing field
  Paid.with({});
  // @ts-expect-error: a misspelt field
  Paid.with({ total: 1, curency: 'EUR' });
  // @ts-expect-error: no input
  Paid.with();
  validatedEvent('closed', z.void()).with();
});

test('refuses what is no schema or no option', () => {
  // @ts-expect-error: a shape is no schema
  validatedEvent('a', { id: z.string() });
  // @ts-expect-error: misspelt
  validatedEvent('a', z.string(), { asnyc: true });
});

test('refuses a mutation at any depth', () => {
  // @ts-expect-error: read-only
  order.lines = [];
  // @ts-expect-error: read-only
  order.lines.push({ qty: 1 });
  // @ts-expect-error: read-only
  for (const line of order.lines) line.qty = 2;
  // @ts-expect-error: read-only
  order.pair[0] = '';
  // @ts-expect-error: read-only
  order.pair[1].n = 2;
  // @ts-expect-error: read-only
  for (const price of order.prices.values()) price.eur = 2;
});

test('refuses the mutators of Date, Map and Set', () => {
  // @ts-expect-error: read-only
  order.at.setFullYear(2000);
  // @ts-expect-error: read-only
  order.prices.set('a', { eur: 1 });
  // @ts-expect-error: read-only
  order.prices.clear();
  // @ts-expect-error: read-only
  order.tags.add('a');
  // @ts-expect-error: read-only
  order.tags.delete('a');
});

test('lets a payload be dispatched again, and its date go where a Date is asked for', () => {
  OrderPlaced.with(order);
  OrderPlaced.with({ ...order, at: new Date(), tags: new Set(['a']) });
  expectTypeOf(order.at).toExtend<Date>();
});

test('leaves instances, brands and unknown as they are', () => {
  class Money {
    parts: number[] = [];
    add(): void {}
  }
  type Kept = Money | Uint8Array | URL | (string & z.$brand<'Id'>);
  expectTypeOf<DeepReadonly<Kept>>().toEqualTypeOf<Kept>();
  expectTypeOf<DeepReadonly<{ note: unknown }>>().toEqualTypeOf<{ readonly note: unknown }>();
});

test('handles interfaces and recursive types', () => {
  interface Tree {
    children: Tree[];
    note: z.infer<z.ZodAny>;
  }
  const tree = {} as DeepReadonly<Tree>;
  // @ts-expect-error: read-only
  tree.children[0]?.children.pop();
  validatedEvent('a', z.json()).with({ a: [1, { b: null }] });
});

test("mutableCopy gives back the schema's own output type", () => {
  class Money {
    readonly parts: readonly number[] = [];
    add(): void {}
  }
  const schema = z.object({
    at: z.date().nullable(),
    lines: z.array(z.object({ tags: z.array(z.string()).optional() })),
    pair: z.tuple([z.string(), z.object({ n: z.number() })]),
    prices: z.map(z.string(), z.set(z.date())),
    id: z.string().brand<'Id'>(),
    total: z.instanceof(Money),
    note: z.unknown(),
  });
  const payload = {} as DeepReadonly<z.output<typeof schema>>;
  expectTypeOf(mutableCopy(payload)).toEqualTypeOf<z.output<typeof schema>>();
  expectTypeOf(mutableCopy(order.lines)).toEqualTypeOf<{ qty: number }[]>();
  expectTypeOf(mutableCopy({} as DeepReadonly<z.core.util.JSONType>)).toExtend<z.core.util.JSONType>();
});
