/** Anything that `new` works on, whatever it takes. */
export type Class = new (...parameters: never[]) => object;

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && typeof value.prototype === 'object' && value.prototype !== null;
}

/** The class and its ancestors, nearest first. */
export function lineageOf(type: Class): Class[] {
  const lineage = new Set([type]);
  // By prototypes: a decorator that swaps a class for a function keeps those, but not the chain of constructors.
  for (let level = type.prototype; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    if (level.constructor?.prototype === level) lineage.add(level.constructor);
  }
  return [...lineage];
}

export function isAnonymous(type: Class): boolean {
  return typeof type.name !== 'string' || type.name === '';
}

/** A decorator that replaces a class tends to return a nameless subclass, which goes by the name it stands in for. */
export function nameOf(type: Class): string {
  return lineageOf(type).find((candidate) => !isAnonymous(candidate))?.name ?? 'anonymous';
}
