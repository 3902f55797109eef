import { isAbsolute, relative, sep } from 'node:path';
import { checkOptions } from '@tidings/dispatcher';
import { optionRules } from '@tidings/dispatcher/integration';
import type { SourceLocation } from './call-site.js';
import type { ListedEvent, ListedListener, Listing } from './list-flow.js';
import { printable } from './printable.js';
import type { FlowProblem } from './problems.js';

/** The options of `formatListing`. */
export interface FormatListingOptions {
  /** Whether to use a terminal's colours. The default is `false`. */
  readonly color?: boolean | undefined;
}

const STYLES = { bold: 1, dim: 2, yellow: 33 };
type Paint = (style: keyof typeof STYLES, text: string) => string;

/**
 * Turns a listing into text for a terminal, with files relative to the working directory.
 * A name with a line break or a terminal escape in it is shown in quotes, escaped.
 *
 * @example
 * console.log(formatListing(listFlow(events)));
 */
export function formatListing(listing: Listing, options: FormatListingOptions = {}): string {
  if (!Array.isArray(listing?.events) || !Array.isArray(listing.problems)) {
    throw new TypeError('formatListing takes what listFlow returns.');
  }
  checkOptions('formatListing', options, { color: optionRules.aBoolean });
  const paint: Paint = (style, text) => (options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const blocks = listing.events.map((event) => formatEvent(event, paint));
  if (listing.problems.length > 0) blocks.push(formatProblems(listing.problems, paint));
  return blocks.join('\n\n') || 'No events are known.';
}

function formatEvent({ name, ordered, listeners }: ListedEvent, paint: Paint): string {
  const rows = listeners.map((listener, index) => [
    ordered ? `${index + 1}.` : '?',
    printable(listener.name) + (listener.className ? ` (${printable(listener.className)})` : ''),
    `priority ${listener.priority}`,
    listener.delivery,
    notesOn(listener).join(', '),
  ]);
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const lines = rows.map((row, index) => {
    const cells = row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).filter(Boolean);
    const location = listeners[index]?.location;
    if (location) cells.push(paint('dim', formatLocation(location)));
    return `  ${cells.join('  ')}`.trimEnd();
  });
  return [paint('bold', printable(name)), ...(lines.length > 0 ? lines : ['  no listeners'])].join('\n');
}

export function notesOn(listener: ListedListener): string[] {
  const { pattern, once, before, after, timeoutMs, retry, concurrency, key, delaySeconds, formerly = [] } = listener;
  return [
    ...(pattern ? [`via ${printable(pattern)}`] : []),
    ...(once ? ['once'] : []),
    ...before.map((name) => `before ${printable(name)}`),
    ...after.map((name) => `after ${printable(name)}`),
    ...(timeoutMs ? [`timeout ${timeoutMs} ms`] : []),
    ...(retry?.attempts ? [count(retry.attempts, 'attempt')] : []),
    ...(retry?.delaySeconds === undefined ? [] : [`retry after ${retry.delaySeconds} s`]),
    ...(retry?.when ? [retry.when === 'when' ? 'retry on some errors' : `retry when ${printable(retry.when)}`] : []),
    ...(concurrency ? [`concurrency ${concurrency}`] : []),
    ...(key ? ['keyed'] : []),
    ...(delaySeconds ? [delaySeconds === 'computed' ? 'delayed' : `delay ${delaySeconds} s`] : []),
    ...(listener.exactlyOnce ? ['exactly once'] : []),
    ...formerly.map((name) => `formerly ${printable(name)}`),
  ];
}

function formatProblems(problems: readonly FlowProblem[], paint: Paint): string {
  const lines = problems.map(
    ({ message, location }) => `  ${message}${location ? `  ${paint('dim', formatLocation(location))}` : ''}`,
  );
  return [paint('yellow', count(problems.length, 'problem')), ...lines].join('\n');
}

export function formatLocation({ file, line }: SourceLocation): string {
  const near = relative(process.cwd(), file);
  return `${printable((near.startsWith('..') || isAbsolute(near) ? file : near).replaceAll(sep, '/'))}:${line}`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
