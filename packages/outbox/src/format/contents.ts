// The text in an envelope's `data`, in format version 1. It is the format of devalue 5, with the tags Buffer and
// Instance added. Parsed as JSON it is a table: an array of entries that refer to each other by position. Two
// references to one position are the same value. Entry 0 is an object with three references:
//   payload   the payload
//   saved     what `capture` returned, or undefined
//   frozen    an array of the objects to freeze; freezing one does not reach into it
//
// So this holds the frozen payload { orderId: 'A-1', at: new Date('2030-01-02') } and no captured value:
//   [{"payload":1,"saved":-1,"frozen":4},{"orderId":2,"at":3},"A-1",["Date","2030-01-02T00:00:00.000Z"],[1]]
//
// A negative reference stands for a value with no entry: -1 is undefined, -2 a hole in an array, -3 NaN, -4 Infinity,
// -5 -Infinity and -6 is -0. In the entries below, `ref` is a reference and everything else is literal.
//   a string, number, boolean or null   itself
//   { "key": ref, … }                   a plain object
//   ["null", "key", ref, …]             an object with no prototype
//   [ref, …]                            an array
//   [-7, length, index, ref, …]         an array that is mostly holes
//   ["BigInt", "digits"]                a BigInt, in decimal with an optional minus
//   ["Date", "ISO 8601"]                a Date; an empty string for an invalid one
//   ["Map", ref, ref, …]                a Map: key, value, key, value
//   ["Set", ref, …]                     a Set
//   ["RegExp", "source", "flags"]       a RegExp; the flags are left out if there are none
//   ["URL", "href"]                     a URL
//   ["ArrayBuffer", "base64"]           an ArrayBuffer
//   ["Uint8Array", ref]                 a typed array over the whole of that ArrayBuffer, in the writer's byte order
//   ["Buffer", ref]                     a Buffer with the bytes of that Uint8Array
//   ["Instance", ref]                   an instance; `ref` is an array of the codec's key and what `encode` returned
//
// The other typed arrays are tagged with their own names: Int8Array, Uint8ClampedArray, Int16Array, Uint16Array,
// Int32Array, Uint32Array, Float32Array, Float64Array, BigInt64Array and BigUint64Array. Each typed array comes back in
// memory of its own. A frozen Date, Map or Set comes back refusing its mutators.
//
// In both kinds of object, the key __proto__, with or without more underscores at its end, is stored with one
// underscore added. So take one off each key that matches ^__proto_{3,}$.
import { parse, stringify } from 'devalue';
import { NodeBuffer } from './platform.js';

/** What an envelope's `data` holds. The values are packed: `Packer` makes them and `Unpacker` reads them. */
export interface Contents {
  readonly payload: unknown;
  readonly saved: unknown;
  /** The objects inside the other two whose originals were frozen. */
  readonly frozen: readonly object[];
}

/** Stands in for an instance of one of the codec's classes. */
export class PackedInstance {
  constructor(
    readonly name: string,
    readonly data: unknown,
  ) {}
}

const reducers = {
  Instance: (value: unknown): unknown => value instanceof PackedInstance && [value.name, value.data],
  Buffer: (value: unknown): unknown => NodeBuffer?.isBuffer(value) && new Uint8Array(value),
};

const revivers = {
  Instance: ([name, data]: [string, unknown]): PackedInstance => new PackedInstance(name, data),
  Buffer: (bytes: Uint8Array): Buffer => NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
};

export function writeContents(contents: Contents): string {
  // devalue escapes NUL but not lone surrogates, which jsonb refuses too.
  return stringify(contents, reducers).replace(/\p{Surrogate}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
}

export function readContents(data: string): Contents {
  const contents = parse(data, revivers);
  if (!Array.isArray(contents?.frozen) || !('payload' in contents)) throw new Error('Its data holds no payload');
  return contents;
}

// devalue refuses the key __proto__, so that key gains an underscore, and so does each key that it could then be taken for.
export function packKey(key: string): string {
  return /^__proto_{2,}$/.test(key) ? `${key}_` : key;
}

export function unpackKey(key: string): string {
  return /^__proto_{3,}$/.test(key) ? key.slice(0, -1) : key;
}
