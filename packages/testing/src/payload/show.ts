import { quote } from '@tidings/dispatcher';
import {
  type AsymmetricMatcher,
  bytesOf,
  classNameOf,
  enumerableKeys,
  isAsymmetricMatcher,
  isObject,
  kindOf,
  selfDescriptionOf,
} from './kind.js';

const MAX_DEPTH = 4;
const MAX_ITEMS = 10;
const MAX_LENGTH = 240;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** A value on one line of bounded length, with nothing in it that a terminal would act on. */
export function show(value: unknown): string {
  return shorten(write(value, []));
}

export function showPath(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === 'string' && IDENTIFIER.test(key) ? `.${key}` : `[${show(key)}]`));
  return shorten(`payload${steps.join('')}`);
}

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function harmless(text: string): string {
  return text.replace(/[^ -~]+/g, (run) => quote(run).slice(1, -1));
}

function write(value: unknown, parents: readonly object[]): string {
  if (typeof value === 'string') return quote(shorten(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${harmless(value.name || 'anonymous')}]`;
  if (!isObject(value)) return harmless(String(value));
  if (parents.includes(value)) return '[circular]';
  if (parents.length > MAX_DEPTH) return '…';
  try {
    return writeObject(value, (child) => write(child, [...parents, value]));
  } catch {
    // A getter that throws must not take the place of the assertion's own message.
    return '[unreadable]';
  }
}

type Write = (value: unknown) => string;

function writeObject(value: object, child: Write): string {
  if (isAsymmetricMatcher(value)) return writeMatcher(value, child);
  const name = harmless(classNameOf(value));
  switch (kindOf(value)) {
    case 'Array':
      return `[${list(value as unknown[], child)}]`;
    case 'Date':
      return `Date(${(value as Date).toJSON() ?? 'invalid'})`;
    case 'Map':
      return `Map {${list([...(value as Map<unknown, unknown>)], ([key, item]) => `${child(key)} => ${child(item)}`)}}`;
    case 'Set':
      return `Set {${list([...(value as Set<unknown>)], child)}}`;
    case 'RegExp':
      return harmless(String(value));
    case 'Error':
      return `${name}(${child((value as Error).message)})`;
    case 'Bytes':
      return `${name} <${list(bytesOf(value), (byte) => byte.toString(16).padStart(2, '0'))}>`;
    case 'Object':
      return writeFields(value, child);
    case 'Instance': {
      const description = selfDescriptionOf(value);
      return description === undefined ? `${name} ${writeFields(value, child)}` : `${name}(${child(description)})`;
    }
  }
}

function writeMatcher(matcher: AsymmetricMatcher, child: Write): string {
  const { sample } = matcher;
  return `${harmless(String(matcher))}(${sample === undefined ? '' : child(sample)})`;
}

function writeFields(value: object, child: Write): string {
  const fields = list(enumerableKeys(value), (key) => {
    const label = typeof key === 'string' && IDENTIFIER.test(key) ? key : show(key);
    return `${label}: ${child(Reflect.get(value, key))}`;
  });
  return fields ? `{ ${fields} }` : '{}';
}

function list<Item>(items: ArrayLike<Item>, writeItem: (item: Item) => string): string {
  const shown = Array.from({ length: Math.min(items.length, MAX_ITEMS) }, (_, at) => writeItem(items[at] as Item));
  if (items.length > MAX_ITEMS) shown.push(`… ${items.length - MAX_ITEMS} more`);
  return shown.join(', ');
}
