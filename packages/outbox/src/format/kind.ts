import { NodeBuffer, nodeUtil } from './platform.js';

/** What is stored without a codec. A `'Dictionary'` is an object with no prototype, and `'Bytes'` a typed array. */
export type Kind =
  'Object' | 'Dictionary' | 'Array' | 'Map' | 'Set' | 'Date' | 'RegExp' | 'URL' | 'ArrayBuffer' | 'Bytes';

const TYPED_ARRAY = /^(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:32|64)|Big(?:Int|Uint)64)Array$/;

/** The sort of data that an object is, or `undefined` for an instance of any other class, subclasses included. */
export function kindOf(value: object): Kind | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  // Array.prototype is itself an array, in every realm. The prototype of a subclass is not.
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'Array' : undefined;
  if (prototype === Object.prototype) return 'Object';
  if (prototype === null) return 'Dictionary';
  if (Object.getPrototypeOf(prototype) === null) {
    // Parsers of query strings put an empty prototype under their results, for speed.
    if (Reflect.ownKeys(prototype).length === 0) return 'Dictionary';
    return builtInName(prototype.constructor) === 'Object' ? 'Object' : undefined;
  }

  // By constructor and not by prototype: frozen payloads and fake timers use prototypes of their own.
  const type: unknown = value.constructor;
  if (type === URL) return 'URL';
  if (type && type === NodeBuffer) return 'Bytes';
  const name = builtInName(type);
  if (name === 'Date' || name === 'Map' || name === 'Set' || name === 'RegExp' || name === 'ArrayBuffer')
    return nodeUtil?.types[`is${name}`](value) === false ? undefined : name;
  return TYPED_ARRAY.test(name) && ArrayBuffer.isView(value) ? 'Bytes' : undefined;
}

// Not by identity: under Jest or node:vm, values come with another realm's classes.
function builtInName(type: unknown): string {
  if (typeof type !== 'function') return '';
  return /\[native code\]\s*\}$/.test(Function.prototype.toString.call(type)) ? type.name : '';
}
