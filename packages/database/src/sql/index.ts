// No entry of this package. The outbox builds these in: for its adapters, and to learn the outcome of its transactions.
export { unboundPool } from '../bind/binding-key.js';
export { commitUnknown, ENDED_EARLY, LOST_IN_COMMIT } from '../errors.js';
export { isConnectionLoss } from '../outcome/driver-errors.js';
export { checkPostgres, statusOf, TRANSACTION_ID, type TransactionId } from '../outcome/postgres.js';
export { checkOut } from './check-out.js';
export { queryDrizzle } from './drizzle.js';
export { queryKysely } from './kysely.js';
export type { BoundTransaction } from './party.js';
export { queryPrisma } from './prisma.js';
