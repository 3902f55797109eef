import { quote } from '@tidings/dispatcher';
import { show } from '../payload/show.js';
import type { RecordedEvent } from '../record/recording.js';

const MAX_LISTED = 10;

/** What was dispatched, in order, with notes by dispatch id. Where not all fit, those with a note are kept. */
export function listing(all: readonly RecordedEvent[], notes: ReadonlyMap<string, string>): string {
  if (all.length === 0) return 'Nothing was dispatched.';
  const byInterest = [...all.filter(({ id }) => notes.has(id)), ...all.filter(({ id }) => !notes.has(id))];
  const listed = new Set(byInterest.slice(0, MAX_LISTED));
  const lines = ['Dispatched:'];
  for (const [index, entry] of all.entries()) {
    if (!listed.has(entry)) continue;
    lines.push(`  ${index + 1}. ${describe(entry)}`);
    if (notes.has(entry.id)) lines.push(`     ↳ ${notes.get(entry.id)}`);
  }
  if (all.length > listed.size) lines.push(`  … and ${all.length - listed.size} more, which all() returns`);
  return lines.join('\n');
}

function describe({ event, payload, faked, rolledBack }: RecordedEvent): string {
  const parts = [
    quote(event),
    payload !== undefined && show(payload),
    faked && '(faked)',
    rolledBack && '(rolled back)',
  ];
  return parts.filter(Boolean).join(' ');
}
