import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { PayloadOf } from 'tidings';
import { mutableCopy, validatedEvent } from 'tidings/validation';
import { it } from 'vitest';
import { z } from 'zod';

const lines = pgTable('lines', { qty: integer().notNull(), tags: text().array().notNull(), at: timestamp().notNull() });
const line = z.object({ qty: z.number(), tags: z.array(z.string()), at: z.date() });
const OrderPlaced = validatedEvent('order.placed', z.object({ lines: z.array(line) }));
declare const order: PayloadOf<typeof OrderPlaced>;
declare const db: NodePgDatabase;

it("a payload's array goes into Drizzle's values through mutableCopy", () => {
  // @ts-expect-error: read-only
  db.insert(lines).values(order.lines);
  db.insert(lines).values(mutableCopy(order.lines));
});
