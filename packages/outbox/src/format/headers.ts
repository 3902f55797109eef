import { quote } from '@tidings/dispatcher';
import { escapeName, unescapeName } from './names.js';

/** What interceptors send along with a job, such as a trace context. */
export type JobHeaders = Readonly<Record<string, string>>;

/** The headers as they are stored, or `undefined` if there are none. Throws for a value that is no string. */
export function writeHeaders(headers: JobHeaders = {}): JobHeaders | undefined {
  const entries = Object.entries(headers).map(([name, value]) => {
    if (typeof value !== 'string') throw new Error(`its header ${quote(name)} is not a string. Make it one.`);
    return [escapeName(name), escapeName(value)];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The headers, or `undefined` if `writeHeaders` cannot have written this. */
export function readHeaders(stored: unknown): JobHeaders | undefined {
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored)) return undefined;
  const entries = Object.entries(stored).map(([name, value]) => [unescapeName(name), unescapeName(value)]);
  return entries.flat().includes(undefined) ? undefined : Object.fromEntries(entries);
}
