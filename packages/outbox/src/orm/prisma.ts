import type { Answer, Joinable } from '../database/database.js';
import { refuseArgument } from './refuse-argument.js';

/** The part of Prisma's `TransactionClient` that is needed. */
interface PrismaTransaction {
  $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown>;
  $executeRawUnsafe(text: string, ...values: unknown[]): PromiseLike<number>;
  /** Only the client itself has this. */
  readonly $connect?: undefined;
}

const CHANGE = /^\s*(?:insert|update|delete|merge)\b/i;
const RETURNING = /\breturning\b/i;

/**
 * Adapts an interactive Prisma transaction on PostgreSQL for `outbox.join`.
 *
 * @example
 * await events.unitOfWork(() => prisma.$transaction((tx) => outbox.join(fromPrisma(tx), () => placeOrder(tx))));
 */
export function fromPrisma(tx: PrismaTransaction): Joinable {
  const isPrisma = typeof tx?.$queryRawUnsafe === 'function';
  if (!isPrisma || tx.$connect !== undefined) refuseArgument('Prisma', isPrisma, 'prisma.$transaction((tx) => ...)');
  return {
    async query(text: string, values: unknown[] = []): Promise<Answer> {
      // Prisma gives a statement's rows or its count, never both.
      if (CHANGE.test(text) && !RETURNING.test(text)) {
        return { rows: [], rowCount: await tx.$executeRawUnsafe(text, ...values) };
      }
      // "Unsafe" only in that the text is no template literal: the values are still bound as parameters.
      return { rows: (await tx.$queryRawUnsafe(text, ...values)) as unknown[] };
    },
  };
}
