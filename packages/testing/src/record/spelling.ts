import { type Dispatcher, matcher, quote, type Target } from '@tidings/dispatcher';
import { definitionFor } from '@tidings/dispatcher/integration';

/** The names and patterns in a target that were typed as text. A definition cannot be misspelt. */
export function textsOf(target: Target): string[] {
  return [target].flat().filter((member) => typeof member === 'string');
}

export function describeTarget(target: Target): string {
  return [target]
    .flat()
    .map(definitionFor)
    .map((member) => quote(typeof member === 'string' ? member : member.name))
    .join(' or ');
}

/** Throws `UnknownEventError` for a name outside a closed catalogue, and `DuplicateEventError` for a class's namesake. */
export function checkCatalogue(events: Dispatcher, target: Target): void {
  // Subscribing is the one public operation that consults the catalogue and dispatches nothing.
  for (const member of [target].flat()) if (typeof member !== 'object') events.on(member, () => {})();
}

export function hasClosedCatalogue(events: Dispatcher): boolean {
  try {
    checkCatalogue(events, 'tidings.testing.no-such-event');
    return false;
  } catch (error) {
    if ((error as { code?: unknown }).code === 'TIDINGS_UNKNOWN_EVENT') return true;
    throw error;
  }
}

/** What `text` probably means, if it matches no known name and would match one but for a slip. */
export function correctionOf(text: string, known: readonly string[]): string | undefined {
  if (known.some(matcher(text))) return undefined;
  if (!text.includes('*')) return known.find((name) => !name.includes('*') && isSlip(text, name));
  const segments = text.split('.');
  for (const word of new Set(known.flatMap((name) => name.split('.')))) {
    for (const [index, segment] of segments.entries()) {
      if (/^\s|\s$|\*/.test(word) || segment.includes('*') || !isSlip(segment, word)) continue;
      const corrected = segments.with(index, word).join('.');
      if (known.some(matcher(corrected))) return corrected;
    }
  }
  return undefined;
}

/** Only case differs, or one character is added, lost, changed or swapped with its neighbour. */
function isSlip(typed: string, meant: string): boolean {
  const [one, other] = [typed.toLowerCase(), meant.toLowerCase()];
  if (one === other) return true;
  // Versions and very short words differ by one character on purpose.
  if (one.replace(/\d/g, '') === other.replace(/\d/g, '')) return false;
  let at = 0;
  while (one[at] === other[at]) at++;
  if ((meant.split('.')[meant.slice(0, at).split('.').length - 1] ?? '').length < 4) return false;
  const [a, b] = [one.slice(at), other.slice(at)];
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return swapped || a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
}
