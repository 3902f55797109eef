import { bytesOf, classNameOf, kindOf, tagOf } from './kind.js';

/** Each of these is copied by passing it to its own constructor. */
const COPYABLE = new Set(['URL', 'URLSearchParams', 'Headers']);

/** A copy of binary data, a URL or headers, which a caller may well change or use again after a dispatch. */
export function copyOfPlatformValue(value: object): object | undefined {
  const tag = tagOf(value);
  const name = classNameOf(value);
  // A subclass may hold state that a copy would lose.
  if (name !== tag && name !== 'Buffer') return undefined;
  try {
    if (COPYABLE.has(tag)) return Reflect.construct(value.constructor, [value]);
    if (kindOf(value) !== 'Bytes') return undefined;
    if (tag === 'DataView') return Reflect.construct(value.constructor, [bytesOf(value).slice().buffer]);
    // A Buffer's own `slice` shares its memory. The one that all typed arrays inherit does not.
    return ArrayBuffer.isView(value) ? Uint8Array.prototype.slice.call(value) : (value as ArrayBuffer).slice(0);
  } catch {
    // Memory that was transferred to a worker cannot be read, and the rest of the payload must still be copied.
    return undefined;
  }
}
