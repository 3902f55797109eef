import { type Joinable, refuseArgument } from './joinable.js';

/** The part of Prisma's `TransactionClient` that is needed. */
interface PrismaTransaction {
  $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown>;
  /** Only the client itself has this. */
  readonly $connect?: undefined;
}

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
    async query<Row>(text: string, values: readonly unknown[] = []): Promise<{ rows: Row[] }> {
      // "Unsafe" only in that the text is no template literal: the values are still bound as parameters.
      return { rows: (await tx.$queryRawUnsafe(text, ...values)) as Row[] };
    },
  };
}
