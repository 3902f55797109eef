import { NestingError } from './copier.js';

/** Generous, because each option of a union reads the same references again. */
const READS_PER_REFERENCE = 100;
const SPARE_READS = 1000;

/**
 * Makes copies throw once their references have been followed far more often than any check needs. A recursive schema
 * that awaits at each level never runs out of stack: it would follow a circle until memory ran out.
 */
export class ReadMeter {
  #readsLeft = SPARE_READS;

  watch(copy: object): void {
    for (const key of Reflect.ownKeys(copy)) {
      const property = Object.getOwnPropertyDescriptor(copy, key) as PropertyDescriptor;
      let { value } = property;
      if (!property.get && !isReference(value)) continue;
      const read = property.get ?? ((): unknown => value);
      const write = (replacement: unknown): void => {
        value = replacement;
      };
      this.#readsLeft += READS_PER_REFERENCE;
      // Not `Object.defineProperty`, which throws if the schema has frozen the copy already.
      Reflect.defineProperty(copy, key, { get: () => this.#count(read()), set: property.set ?? write });
    }
  }

  #count(value: unknown): unknown {
    if (isReference(value) && --this.#readsLeft < 0) {
      throw new NestingError('Circular, and the schema follows the circle without end');
    }
    return value;
  }
}

function isReference(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
