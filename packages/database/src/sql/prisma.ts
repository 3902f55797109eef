import { type Answer, answerOf } from './query.js';

export interface PrismaExecutor {
  $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown>;
  $executeRawUnsafe(text: string, ...values: unknown[]): PromiseLike<number>;
}

const CHANGE = /^\s*(?:insert|update|delete|merge)\b/i;
const RETURNING = /\breturning\b/i;

export async function queryPrisma(db: PrismaExecutor, text: string, values: unknown[] = []): Promise<Answer> {
  // Prisma gives a statement's rows or its count, never both.
  if (CHANGE.test(text) && !RETURNING.test(text))
    return { rows: [], rowCount: await db.$executeRawUnsafe(text, ...values) };
  // "Unsafe" only in that the text is no template literal: the values are still bound as parameters.
  return answerOf({ rows: (await db.$queryRawUnsafe(text, ...values)) as unknown[] });
}
