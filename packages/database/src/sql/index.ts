// No entry of this package. The outbox builds these into its adapters for `join`.
export { queryDrizzle } from './drizzle.js';
export { queryKysely } from './kysely.js';
export { queryPrisma } from './prisma.js';
