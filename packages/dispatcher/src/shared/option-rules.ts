import { aBoolean, aFunction, anObject, aSignal, type Rule } from '../errors/arguments.js';

/** The usual rules for `checkOptions`. */
export const optionRules: Readonly<Record<'aBoolean' | 'aFunction' | 'anObject' | 'aSignal', Rule>> = {
  aBoolean,
  aFunction,
  anObject,
  aSignal,
};
