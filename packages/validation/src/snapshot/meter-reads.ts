import { NestingError } from './copier.js';

/** Generous, because each option of a union reads the same references again. */
const READS_PER_REFERENCE = 100;
const SPARE_READS = 1000;

/**
 * Makes these copies throw once their references have been followed far more often than any check needs. A recursive
 * schema that awaits at each level never runs out of stack: it would follow a circle until memory ran out.
 */
export function meterReads(copies: readonly object[]): void {
  let readsLeft = SPARE_READS;
  for (const copy of copies) {
    for (const key of Reflect.ownKeys(copy)) {
      let value: unknown = Reflect.get(copy, key);
      if (typeof value !== 'object' || value === null) continue;
      readsLeft += READS_PER_REFERENCE;
      Object.defineProperty(copy, key, {
        get(): unknown {
          if (--readsLeft < 0) throw new NestingError('Circular, and the schema follows the circle without end');
          return value;
        },
        set(replacement: unknown): void {
          value = replacement;
        },
      });
    }
  }
}
