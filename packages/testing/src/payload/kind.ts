export type Kind = 'Object' | 'Array' | 'Date' | 'Map' | 'Set' | 'RegExp' | 'Error' | 'Bytes' | 'Instance';

/** Goes by tags, not `instanceof`: under Jest, what Node itself makes belongs to another realm's classes. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'Array';
  const tag = tagOf(value);
  if (tag === 'Date' || tag === 'Map' || tag === 'Set' || tag === 'RegExp' || tag === 'Error') return tag;
  if (tag === 'DOMException' || value instanceof Error) return 'Error';
  if (ArrayBuffer.isView(value) || tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') return 'Bytes';
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? 'Object' : 'Instance';
}

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function classNameOf(value: object): string {
  return String(Object.getPrototypeOf(value)?.constructor?.name ?? 'Object');
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function enumerableKeys(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}

export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/** A test runner's equality tester. It returns `undefined` for a pair on which it has no opinion. */
export type Tester = (one: unknown, other: unknown) => boolean | undefined;

/** What `expect.any(String)` and its kin are, in vitest and in Jest. */
export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown, testers?: Tester[]): boolean;
  readonly sample?: unknown;
}

export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  return isObject(value) && typeof (value as AsymmetricMatcher).asymmetricMatch === 'function';
}
