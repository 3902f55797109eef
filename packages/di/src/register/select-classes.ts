import { quote, TidingsError } from '@tidings/dispatcher';
import { isThenable } from '@tidings/dispatcher/integration';
import { declarationsOf, markOffered } from '../declare/declarations.js';
import { type Class, isClass, nameOf } from '../declare/listener-class.js';
import { isPlainObject } from '../runtime/plain-object.js';

type ClassNames = string | readonly string[];

/** A listener class, and its instance if the user has built that. */
interface Selected {
  readonly type: Class;
  readonly instance?: object;
}

/** The listeners in an array or a module namespace, each once, narrowed to the class names in `only`. */
export function selectClasses(classes: unknown, only: ClassNames | undefined): Selected[] {
  const items = new Set(Array.isArray(classes) ? Array.from(classes, checkItem) : exportedListeners(classes));
  const found = [...items].map((item) =>
    isClass(item) ? { type: item } : { type: item.constructor as Class, instance: item },
  );
  for (const { type } of found) markOffered(type);
  if (only === undefined) return found;
  const wanted = wantedNames(
    only,
    found.map(({ type }) => nameOf(type)),
  );
  return found.filter(({ type }) => wanted.includes(nameOf(type)));
}

function isListenerClass(value: unknown): value is Class {
  return isClass(value) && declarationsOf(value).size > 0;
}

function checkItem(item: unknown, index: number): object {
  const isInstance =
    typeof item === 'object' && item !== null && !isPlainObject(item) && !isThenable(item) && !Array.isArray(item);
  const type: unknown = isInstance ? item.constructor : item;
  if (isListenerClass(type)) return item as object;
  if (isClass(type)) {
    throw new TypeError(
      `Class ${quote(nameOf(type))} has no @On listener. Put @On on one of its methods, or leave it out of registerListeners.`,
    );
  }
  const fix =
    item === undefined
      ? 'It is undefined: look for an import cycle or a misspelt import.'
      : 'Pass a class with @On methods, or an instance of one.';
  throw new TypeError(`Item ${index} of the array given to registerListeners is not a class. ${fix}`);
}

function exportedListeners(namespace: unknown): Class[] {
  if (!isPlainObject(namespace)) {
    throw new TypeError(
      'The classes of registerListeners must be an array, like [Fulfilment], or a module namespace, ' +
        'from `import * as listeners` or an awaited `import()`.',
    );
  }
  // An ES module lists its exports by name. Sorting gives ties the same order under CommonJS and test runners.
  return Object.keys(namespace)
    .sort()
    .map((key) => namespace[key])
    .filter(isListenerClass);
}

function wantedNames(only: ClassNames, known: string[]): string[] {
  const items = typeof only === 'string' ? only.split(',') : only;
  const names = items.map((item) => item.trim()).filter(Boolean);
  // An empty environment variable must not turn every listener off in silence.
  if (names.length === 0 && items.length > 0) {
    refuseNames('is blank. Leave it out for every class, or pass [] for none', known);
  }
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length > 0) refuseNames(`names no listener class with ${list(unknown)}`, known);
  return names;
}

function refuseNames(problem: string, known: string[]): never {
  throw new TidingsError(
    'TIDINGS_UNKNOWN_LISTENER_CLASS',
    `Option only of registerListeners ${problem}. Known classes: ${list(known) || 'none'}.`,
  );
}

function list(names: string[]): string {
  return [...new Set(names)].map(quote).join(', ');
}
