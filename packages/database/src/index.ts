export { type CurrentTransaction, currentTransaction } from './current-transaction.js';
export { bindDrizzle } from './libraries/drizzle.js';
export { bindKnex } from './libraries/knex.js';
export { bindKysely } from './libraries/kysely.js';
export { type BoundPool, bindPg, type PgTransaction } from './libraries/pg.js';
export { bindPrisma } from './libraries/prisma.js';
export { bindTypeOrm } from './libraries/typeorm.js';
export { testTransaction } from './test-transaction.js';
export { type TransactionalOptions, transactional } from './transactional.js';
