import { classNameOf, isObject, kindOf } from './kind.js';

/**
 * Copies plain data at every depth, circles included. Instances of other classes are kept by reference, unless
 * `replace` returns something to put in an object's place.
 */
export function snapshot(payload: unknown, replace?: (value: object) => object | undefined): unknown {
  const copies = new Map<object, object>();
  const replacements = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const replacement = replacements.get(value) ?? replace?.(value);
    if (replacement) {
      replacements.set(value, replacement);
      return replacement;
    }
    const copy = copies.get(value) ?? blankFor(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  try {
    const root = copyOf(payload);
    // The loop also visits what is added meanwhile, so no depth can overflow the stack.
    for (const [source, copy] of copies) fill(source, copy, copyOf);
    return root;
  } catch {
    // A proxy may refuse to be read, and recording must not fail the dispatch.
    return payload;
  }
}

function blankFor(value: object): object | undefined {
  const kind = kindOf(value);
  if (kind === 'Object') {
    const prototype: object | null = Object.getPrototypeOf(value);
    return classNameOf(value) === 'Object' && prototype?.constructor ? {} : Object.create(prototype);
  }
  // A subclass may hold state that a copy would lose. Fake timers' dates still name Date as their class.
  if (classNameOf(value) !== kind && value.constructor?.name !== kind) return undefined;
  if (kind === 'Array') return new Array((value as unknown[]).length);
  if (kind === 'Date') return new Date((value as Date).getTime());
  if (kind === 'Map') return new Map();
  return kind === 'Set' ? new Set() : undefined;
}

function fill(source: object, copy: object, copyOf: (value: unknown) => unknown): void {
  if (copy instanceof Map) for (const [key, value] of source as typeof copy) copy.set(copyOf(key), copyOf(value));
  if (copy instanceof Set) for (const member of source as typeof copy) copy.add(copyOf(member));
  for (const key of Reflect.ownKeys(source)) {
    if (Object.hasOwn(copy, key)) continue;
    const { value, get, enumerable = false } = Object.getOwnPropertyDescriptor(source, key) ?? {};
    // Getters are not run: watching must have no side effects.
    const content = get ? { get: get.bind(source) } : { value: copyOf(value), writable: true };
    Object.defineProperty(copy, key, { ...content, enumerable, configurable: true });
  }
}
