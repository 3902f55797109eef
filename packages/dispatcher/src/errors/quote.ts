/** Puts a name in double quotes for a message or a log, with line breaks and terminal escapes made harmless. */
export function quote(text: string): string {
  // JSON leaves these as they are, and terminals and log viewers act on them.
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
