export type { DeepReadonly, ReadonlyDate } from './deep-readonly.js';
export { mutableCopy } from './mutable-copy.js';
export { type PayloadIssue, PayloadValidationError } from './payload-validation-error.js';
export type { StandardSchema } from './schema/standard-schema.js';
export { type ValidatedEvent, validatedEvent } from './validated-event.js';
