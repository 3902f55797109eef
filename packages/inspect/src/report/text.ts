import { harmless } from '../escape.js';

/** Keeps the line breaks, and spells out the characters that cannot be seen or that turn text around. */
export function prose(text: string): string {
  return text
    .replaceAll('\t', '  ')
    .split(/\r?\n/)
    .map((line) => harmless(line))
    .join('\n');
}
