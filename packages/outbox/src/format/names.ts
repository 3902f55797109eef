/** jsonb refuses NUL and lone surrogates. An ordinary name stays as it is, so that SQL can search for it. */
export function escapeName(name: string): string {
  return JSON.stringify(name).slice(1, -1);
}

/** The name, or `undefined` if `escapeName` cannot have written this. */
export function unescapeName(stored: unknown): string | undefined {
  if (typeof stored !== 'string') return undefined;
  try {
    return JSON.parse(`"${stored}"`);
  } catch {
    return undefined;
  }
}
