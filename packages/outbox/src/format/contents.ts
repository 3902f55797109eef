import { Buffer } from 'node:buffer';
import { parse, stringify } from 'devalue';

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
  Buffer: (value: unknown): unknown => Buffer.isBuffer(value) && new Uint8Array(value),
};

const revivers = {
  Instance: ([name, data]: [string, unknown]): PackedInstance => new PackedInstance(name, data),
  Buffer: (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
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
