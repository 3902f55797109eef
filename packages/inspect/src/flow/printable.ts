import { quote } from '@tidings/dispatcher';

/** The text as it is if all of it can be seen, and otherwise in quotes, with escapes. */
export function printable(text: string): string {
  const rest = text.replace(/["\\]/g, '');
  return quote(rest) === `"${rest}"` && text.trim() === text ? text : quote(text);
}
