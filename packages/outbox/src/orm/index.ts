export { fromDrizzle } from './drizzle.js';
export { fromKysely } from './kysely.js';
export { fromPrisma } from './prisma.js';
