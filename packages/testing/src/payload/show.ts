import { quote } from '@tidings/dispatcher';
import { interiorOf, isBuiltIn } from './interior.js';
import { bytesOf, classNameOf, isAsymmetricMatcher, isObject, kindOf } from './kind.js';
import { nodeUtil } from './node-util.js';
import { snapshot } from './snapshot.js';

const MAX_DEPTH = 4;
const MAX_ITEMS = 10;
const MAX_LENGTH = 240;
/** How much of what two long texts have in common is shown before the place where they part. */
const LEAD_IN = 40;

/** A value on one line of bounded length, with nothing in it that a terminal would act on. */
export function show(value: unknown): string {
  return shorten(print(value));
}

/** Shows two values. If they are long, it shows the stretch where they part. */
export function showBoth(one: unknown, other: unknown): [string, string] {
  const [first, second] = [print(one), print(other)];
  let common = 0;
  while (common < first.length && first[common] === second[common]) common++;
  if (first === second || common < MAX_LENGTH - LEAD_IN) return [shorten(first), shorten(second)];
  const excerpt = (text: string): string => shorten(`…${text.slice(common - LEAD_IN).replace(/^[\udc00-\udfff]/, '')}`);
  return [excerpt(first), excerpt(second)];
}

export function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function print(value: unknown): string {
  try {
    return write(value, MAX_DEPTH)
      .replace(/\n {2,}/g, ' ')
      .replace(/[^ -~]+/g, (run) => quote(run).slice(1, -1));
  } catch {
    // A getter that throws must not take the place of the assertion's own message.
    return '[unreadable]';
  }
}

function write(value: unknown, depth: number): string {
  if (typeof value === 'string') return quote(value);
  if (isObject(value) && depth < 0) return '…';
  if (!nodeUtil) return writeOutline(value, depth);
  const labelled = snapshot(value, (part) => labelFor(part, depth));
  const layout = { breakLength: Number.POSITIVE_INFINITY, compact: true, colors: false };
  return nodeUtil.inspect(labelled, { ...layout, depth, getters: true, maxArrayLength: MAX_ITEMS });
}

/** Stands in for a value that `inspect` prints badly. */
class Label {
  readonly text: () => string;

  constructor(text: () => string) {
    this.text = text;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.text();
  }
}

/** `inspect` would show a matcher's workings, an error's whole stack, and an instance without its description. */
function labelFor(value: object, depth: number): Label | undefined {
  const label = (name: string, content: () => unknown): Label =>
    new Label(() => {
      const inside = content();
      return `${name}(${inside === undefined ? '' : write(inside, depth - 1)})`;
    });
  if (isAsymmetricMatcher(value)) return label(String(value), () => value.sample);
  const kind = kindOf(value);
  if (kind === 'Date') return new Label(() => `Date(${(value as Date).toJSON() ?? 'invalid'})`);
  if (kind === 'Error') return label(classNameOf(value), () => (value as Error).message);
  if (kind !== 'Instance') return undefined;

  const { description, iterable, getters, opaque } = interiorOf(value);
  if (description) return label(classNameOf(value), () => Reflect.get(value, description).call(value));
  if (iterable && isBuiltIn(value)) return label(classNameOf(value), () => [...(value as Iterable<unknown>)]);
  if (opaque || getters.length === 0 || Object.keys(value).length > 0) return undefined;
  const read = (key: string): PropertyDescriptor => ({ get: () => Reflect.get(value, key), enumerable: true });
  return label(classNameOf(value), () =>
    Object.defineProperties({}, Object.fromEntries(getters.map((key) => [key, read(key)]))),
  );
}

/** For a browser, which has no `inspect`: one level of a value, whose parts go through `write` again. */
function writeOutline(value: unknown, depth: number): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function: ${value.name}]`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  const label = labelFor(value, depth);
  if (label) return label.text();

  const kind = kindOf(value);
  if (kind === 'RegExp') return String(value);
  const name = kind === 'Object' || kind === 'Array' ? '' : `${classNameOf(value)} `;
  if (kind === 'Object' || kind === 'Instance') {
    return `${name}{ ${list(Object.entries(value), ([key, part]) => `${key}: ${write(part, depth - 1)}`)} }`;
  }
  const items = kind === 'Bytes' ? [...bytesOf(value)] : [...(value as Iterable<unknown>)];
  return `${name}[${list(items, (item) => write(item, depth - 1))}]`;
}

function list<Item>(items: readonly Item[], writeItem: (item: Item) => string): string {
  const shown = items.slice(0, MAX_ITEMS).map(writeItem);
  if (items.length > MAX_ITEMS) shown.push(`… ${items.length - MAX_ITEMS} more`);
  return shown.join(', ');
}
