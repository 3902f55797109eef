import { refuse } from '../errors/arguments.js';

const MAX_LENGTH = 255;

/** The rules that names and patterns share. They differ only in what they make of `*`. */
export function isWellFormed(text: string): boolean {
  // Counted in code points; the cheap count goes first because it is never the smaller one.
  const fits = text.length <= MAX_LENGTH || [...text].length <= MAX_LENGTH;
  return fits && !/^$|^[\s.]|[\s.]$|\.\./.test(text);
}

export function checkName(name: unknown, what = 'An event name'): asserts name is string {
  if (typeof name !== 'string' || name.includes('*') || !isWellFormed(name)) {
    refuse(
      what,
      'like "order.placed": 1 to 255 characters in non-empty, dot-separated segments, with no "*" and no white space at either end',
      name,
    );
  }
}
