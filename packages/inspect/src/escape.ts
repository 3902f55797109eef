import { quote } from '@tidings/dispatcher';

/** Spells out the control characters that JSON lets through, and that terminals and log viewers act on. */
export function defuse(text: string): string {
  return text.replace(/[\x7f-\uffff]+/g, spellOut);
}

/** Spells out every control character, line breaks included. */
export function harmless(text: string): string {
  return text.replace(/[^ -~]+/g, spellOut);
}

function spellOut(characters: string): string {
  return quote(characters).slice(1, -1);
}
