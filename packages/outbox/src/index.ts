export type { Joinable, QueryResult } from './database/database.js';
export type { ClassCodec, Codec } from './format/index.js';
export { openOutbox } from './open-outbox.js';
export type { ListOptions, OutboxOptions, RetryOptions, WorkOptions } from './options.js';
export { fromDrizzle, fromKysely, fromPrisma } from './orm/index.js';
export type { Outbox } from './outbox.js';
export type { StoredError } from './queue/stored-error.js';
export type { FailedJob, StoredJob } from './queue/stored-job.js';
export type { Transaction } from './store/scope.js';
