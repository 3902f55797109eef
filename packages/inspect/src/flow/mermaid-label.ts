import { printable } from './printable.js';

// Inside quotes Mermaid still acts on Markdown, HTML, maths, icons and directives, so little is left as it is: letters,
// digits, and a dot, hyphen or space between them. It takes "direction TB" anywhere in a line for a statement.
const ACTIVE = /[^\p{L}\p{M}\p{N}. -]|(?<![\p{L}\p{N}])[. -]|[. -](?![\p{L}\p{N}])|(?<=direction) |(?<=www)\./giu;

/** A name as a quoted Mermaid label that shows just that name. */
export function mermaidLabel(name: string): string {
  return `"${printable(name).replace(ACTIVE, (character) => `#${character.codePointAt(0)};`)}"`;
}
