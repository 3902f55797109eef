import { enumerableKeys, kindOf, tagOf } from './kind.js';
import { type PrivateField, privateFieldsOf, sourceOfClass } from './private-fields.js';

/** What an object holds besides its own properties, and how to get at it. */
export interface Interior {
  /** Whether it is one of the runtime's classes, whose own symbols are no part of its value. */
  readonly fromPlatform: boolean;
  /** The getters that return a part of it. */
  readonly getters: readonly string[];
  /** The methods that describe it, such as `toJSON`. */
  readonly methods: readonly string[];
  /** Whether it has items that can be read without using them up. */
  readonly iterable: boolean;
  /** What none of these reveals, worded to follow "has". */
  readonly unreadable: string | undefined;
}

/** The getters that tell the web platform's values apart, by tag. */
const WEB_GETTERS = new Map<string, readonly string[]>([
  ['URL', []],
  ['URLSearchParams', []],
  ['Headers', []],
  ['FormData', []],
  ['Blob', ['type', 'size']],
  ['File', ['name', 'type', 'size']],
  ['Request', ['method', 'url', 'headers', 'mode', 'credentials', 'cache', 'redirect', 'referrer', 'integrity']],
  ['Response', ['status', 'statusText', 'url', 'headers', 'type', 'redirected']],
]);

export function interiorOf(value: object): Interior {
  const prototypes = prototypesOf(value);
  const platformAt = prototypes.findIndex(belongsToPlatform);
  const ownClasses = platformAt < 0 ? prototypes : prototypes.slice(0, platformAt);
  const isInstance = kindOf(value) === 'Instance';
  const fromPlatform = isInstance && platformAt >= 0;

  const fields = ownClasses.flatMap(privateFieldsOf);
  const getters = [...(WEB_GETTERS.get(tagOf(value)) ?? []), ...fields.flatMap(({ getter }) => getter ?? [])];
  // The contents of a Date, a Map or an Error are known. Only a subclass's private fields need describing.
  const methods = isInstance || fields.length > 0 ? describingMethodsOf(value) : [];
  const iterable = isInstance && hasMethod(value, Symbol.iterator) && !hasMethod(value, 'next');

  let unreadable = unreadableField(value, fields, methods, ownClasses);
  if (isInstance && methods.length === 0 && !iterable) {
    if (fromPlatform) unreadable ??= unreadablePlatformPart(value);
    else if (getters.length === 0) unreadable ??= invisibleState(value, ownClasses);
  }
  return { fromPlatform, getters, methods, iterable, unreadable };
}

/** Leaves out `Object.prototype`, of whichever realm, and `EventTarget`, whose listeners are no part of a value. */
function prototypesOf(value: object): object[] {
  const prototypes: object[] = [];
  for (let at = Object.getPrototypeOf(value); at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    if (ownTagOf(at) !== 'EventTarget') prototypes.push(at);
  }
  return prototypes;
}

function ownTagOf(prototype: object): unknown {
  return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
}

/** Node and Deno write many of the web's classes in JavaScript, so those are known by their tag. */
function belongsToPlatform(prototype: object): boolean {
  if (/\{\s*\[native code\]\s*\}$/.test(sourceOfClass(prototype))) return true;
  const tag = ownTagOf(prototype);
  if (typeof tag !== 'string') return false;
  // The prototypes of generators and iterators have a tag and no class.
  return (
    WEB_GETTERS.has(tag) || sourceOfClass(prototype) === '' || Reflect.get(globalThis, tag)?.prototype === prototype
  );
}

function hasMethod(value: object, key: PropertyKey): boolean {
  return typeof Reflect.get(value, key) === 'function';
}

function describingMethodsOf(value: object): string[] {
  if (hasMethod(value, 'toJSON')) return ['toJSON'];
  if (tagOf(value) === 'WeakRef') return ['deref'];
  const methods: string[] = [];
  if (hasMethod(value, 'toString') && value.toString() !== `[object ${tagOf(value)}]`) methods.push('toString');
  if (hasMethod(value, 'valueOf') && value.valueOf() !== value) methods.push('valueOf');
  return methods;
}

function unreadableField(
  value: object,
  fields: readonly PrivateField[],
  methods: readonly string[],
  ownClasses: readonly object[],
): string | undefined {
  const sourceOf = (key: PropertyKey): string =>
    ownClasses.some((prototype) => Object.hasOwn(prototype, key)) ? String(Reflect.get(value, key)) : '';
  // A class is taken at its word when it describes itself, unless it says the same of all, such as "[redacted]".
  if (methods.some((method) => /\bthis\b/.test(sourceOf(method)))) return undefined;
  const iterated = new Set(sourceOf(Symbol.iterator).match(/#?[\p{ID_Continue}$]+/gu));
  const field = fields.find(({ name, getter }) => getter === undefined && !iterated.has(name));
  return field && `the private field ${field.name}, which no getter returns`;
}

function unreadablePlatformPart(value: object): string | undefined {
  const tag = tagOf(value);
  if (tag !== 'Request' && tag !== 'Response') return 'contents that cannot be read';
  return (value as Request | Response).body === null ? undefined : 'a body that cannot be read without using it up';
}

/** An instance with nothing to see is empty only if its class never touches `this`. */
function invisibleState(value: object, ownClasses: readonly object[]): string | undefined {
  if (enumerableKeys(value).length > 0) return undefined;
  const isEmpty = ownClasses.every((prototype) => !/\bthis\b/.test(sourceOfClass(prototype)));
  return isEmpty && Reflect.ownKeys(value).length === 0 ? undefined : 'no visible property';
}
