import { createHash } from 'node:crypto';

/** pg-boss allows few characters in a name. The first part is for people; the hash keeps listeners apart. */
export function queueName(listener: string): string {
  const hash = createHash('sha256').update(listener, 'utf16le').digest('hex').slice(0, 16);
  return `${listener.slice(0, 60).replace(/[^\w.-]/g, '_')}/${hash}`;
}
