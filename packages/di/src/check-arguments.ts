import { checkOptions, type OptionRule } from '@tidings/dispatcher';
import { isPlainObject } from './runtime/plain-object.js';

/** Refuses instances too: the likely slip is to pass the container itself where `{ container }` belongs. */
export function checkPlainOptions(owner: string, options: unknown, rules: Record<string, OptionRule>): void {
  if (!isPlainObject(options)) {
    const example = Object.keys(rules).slice(0, 2).join(', ');
    throw new TypeError(`The options of ${owner} must be an object, like { ${example} }.`);
  }
  checkOptions(owner, options, rules);
}
