import type { ITXClientDenyList } from '@prisma/client/runtime/client';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import type { ControlledTransaction, Kysely, Transaction } from 'kysely';
import { it } from 'vitest';
import { fromDrizzle, fromKysely, fromPrisma } from '../../src/index.js';

type Tables = { orders: { id: string } };

it('takes a Drizzle transaction and not the database', () => (db: NodePgDatabase, embedded: PgliteDatabase) => {
  db.transaction(async (tx) => fromDrizzle(tx));
  embedded.transaction(async (tx) => fromDrizzle(tx));
  // @ts-expect-error
  fromDrizzle(db);
});

it('takes a Kysely transaction and not the database', () =>
  (db: Kysely<Tables>, tx: Transaction<Tables>, controlled: ControlledTransaction<Tables>) => {
    fromKysely(tx);
    fromKysely(controlled);
    // @ts-expect-error
    fromKysely(db);
  });

// The generated client is not there to compile against, so this derives a transaction from a client the way it does.
type Client = {
  $connect(): Promise<void>;
  $queryRawUnsafe<T>(query: string, ...values: unknown[]): Promise<T>;
  $executeRawUnsafe(query: string, ...values: unknown[]): Promise<number>;
};

it('takes a Prisma transaction and not the client', () => (prisma: Client, tx: Omit<Client, ITXClientDenyList>) => {
  fromPrisma(tx);
  // @ts-expect-error
  fromPrisma(prisma);
});
