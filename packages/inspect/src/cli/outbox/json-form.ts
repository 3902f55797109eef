/**
 * A stored payload as JSON can show it: a `Map` as its entries, a `Set` or a typed array as its members, and as text
 * whatever else JSON would refuse or leave empty.
 *
 * @param around The objects that the value lies in.
 */
export function jsonForm(value: unknown, around: readonly unknown[] = []): unknown {
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof URL) return value;
  if (around.includes(value)) return '[Circular]';
  const formOf = (member: unknown): unknown => jsonForm(member, [...around, value]);
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, formOf);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, formOf(member)]));
}
