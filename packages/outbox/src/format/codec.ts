import { quote } from '@tidings/dispatcher';

/** How the instances of one class are stored and come back. Both functions are synchronous. */
// biome-ignore lint/suspicious/noExplicitAny: a Codec holds entries for many classes, which share no type
export interface ClassCodec<Instance = any, Data = any> {
  /** The class. A subclass needs an entry of its own, so that it never comes back as its parent. */
  readonly type: { readonly prototype: Instance };
  /** Returns anything that can be stored, instances of the codec's other classes included. */
  encode(instance: Instance): Data;
  /** Makes an instance of `type` from what `encode` returned, possibly in an earlier release of your code. */
  decode(data: Data): Instance;
}

/**
 * The classes that a durable payload may hold. Each key is stored with the data, so it must outlast the jobs.
 *
 * To rename an entry or change its data, put the new entry before the old one. The first entry for a class writes, and
 * all of them read.
 *
 * - Other values come back exactly: NUL, lone surrogates, `NaN`, infinities, `-0`, invalid dates, holes, key order, a
 *   null prototype and an own `__proto__` key. A getter comes back as its value, and a typed array with only the bytes
 *   in view.
 * - Symbol keys, non-enumerable properties, subclasses of built-ins that the codec lacks, and extra properties on a
 *   built-in, such as a match's `index`, are refused. So are a circle through an instance, and nesting past 1,000
 *   levels, where an instance counts as two.
 *
 * @example
 * const codec: Codec = {
 *   Money: { type: Money, encode: (money: Money) => money.cents, decode: (cents: bigint) => new Money(cents) },
 * };
 */
export type Codec = Readonly<Record<string, ClassCodec>>;

const SHAPE = '{ type: TheClass, encode(instance), decode(data) }';
const BUILT_IN: readonly unknown[] = [Object, Array, Date, Map, Set];

/** Throws a `TypeError` unless this is a `Codec`, or `undefined` for none. */
export function checkCodec(codec: unknown): asserts codec is Codec | undefined {
  if (codec === undefined) return;
  if (Object.prototype.toString.call(codec) !== '[object Object]') {
    throw new TypeError(`Option codec must be an object with an entry for each class: { Name: ${SHAPE} }.`);
  }
  for (const [name, entry] of Object.entries(codec as Record<string, Partial<ClassCodec> | undefined>)) {
    const fault = faultOf(entry);
    if (fault) throw new TypeError(`Entry ${quote(name)} of option codec ${fault}.`);
  }
}

function faultOf(entry: Partial<ClassCodec> | undefined): string | undefined {
  if (typeof entry !== 'object' || !entry) return `must be ${SHAPE}`;
  if (typeof entry.type !== 'function' || !(entry.type as ClassCodec['type']).prototype) {
    return `has no class as its type. It must be ${SHAPE}`;
  }
  if (typeof entry.encode !== 'function') return `has no encode function. It must be ${SHAPE}`;
  if (typeof entry.decode !== 'function') return `has no decode function. It must be ${SHAPE}`;
  return BUILT_IN.includes(entry.type) ? 'is for a class that is stored without a codec. Remove it' : undefined;
}

/** The first entry for exactly this object's class. */
export function entryFor(instance: object, codec: Codec): [name: string, entry: ClassCodec] | undefined {
  const prototype: unknown = Object.getPrototypeOf(instance);
  return Object.entries(codec).find(([, { type }]) => type.prototype === prototype);
}
