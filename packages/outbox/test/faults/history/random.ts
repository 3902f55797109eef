import { createHash } from 'node:crypto';

/** A number from 0 up to 1 that depends on nothing but the arguments, so that every process makes the same choice. */
export const chance = (...parts) => createHash('sha256').update(parts.join(' ')).digest().readUInt32BE() / 2 ** 32;
