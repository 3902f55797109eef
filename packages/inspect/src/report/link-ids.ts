import { printable } from '../flow/printable.js';

/** Makes a function that gives each name an id for its link. A name that comes again is numbered: `mail`, `mail~2`. */
export function linkIds(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? printable(name) : `${printable(name)}~${count}`;
  };
}
