import { checkOptions, type OptionRule } from '@tidings/dispatcher';
import { isPlainObject } from './runtime/plain-object.js';

/** Refuses instances too: the likely slip is to pass the container itself where `{ container }` belongs. */
export function checkPlainOptions(owner: string, options: unknown, rules: Record<string, OptionRule>): void {
  if (!isPlainObject(options)) {
    throw new TypeError(`The options of ${owner} must be an object, like { ${Object.keys(rules).join(', ')} }.`);
  }
  checkOptions(owner, options, rules);
}
