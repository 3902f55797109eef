import { queryPrisma } from '@tidings/database/sql';
import type { Joinable } from '../database/database.js';
import { refuseArgument } from './refuse-argument.js';

/** The part of Prisma's `TransactionClient` that is needed. */
interface PrismaTransaction {
  $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown>;
  $executeRawUnsafe(text: string, ...values: unknown[]): PromiseLike<number>;
  /** Only the client itself has this. */
  readonly $connect?: undefined;
}

/**
 * Adapts an interactive Prisma transaction on PostgreSQL for `outbox.join`, and refuses the client itself. It imports
 * no ORM, and is tested with Prisma 7.10 on `@prisma/adapter-pg`.
 *
 * The array form of `$transaction` cannot be joined. Writing the jobs counts towards the transaction's `timeout`. For a
 * savepoint, write `events.unitOfWork(() => tx.$transaction(work))`.
 *
 * @example
 * await events.unitOfWork(() => prisma.$transaction((tx) => outbox.join(fromPrisma(tx), () => placeOrder(tx))));
 */
export function fromPrisma(tx: PrismaTransaction): Joinable {
  const isPrisma = typeof tx?.$queryRawUnsafe === 'function';
  if (!isPrisma || tx.$connect !== undefined) refuseArgument('Prisma', isPrisma, 'prisma.$transaction((tx) => ...)');
  return { query: (text, values) => queryPrisma(tx, text, values) };
}
