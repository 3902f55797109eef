import { type Dispatcher, quote } from '@tidings/dispatcher';
import { isDispatcher } from '@tidings/dispatcher/integration';
import { CommandError } from './command-error.js';
import type { Request } from './request.js';

type Exports = ReadonlyMap<string, unknown>;

/** A module's exports by name. Those of CommonJS arrive as one object, under `default`. */
export function exportsOf(namespace: Record<string, unknown>): Exports {
  const { default: main, 'module.exports': _alias, __esModule: _mark, ...named } = namespace;
  const isBag = typeof main === 'object' && main !== null && Object.getPrototypeOf(main) === Object.prototype;
  return new Map(Object.entries({ ...(isBag ? main : main !== undefined && { default: main }), ...named }));
}

/** @param made Gives the dispatchers that this process has made so far. */
export async function findDispatcher(
  exported: Exports,
  made: () => Dispatcher[],
  request: Request,
): Promise<Dispatcher> {
  const onlyOne = (): Dispatcher | undefined => (request.exportName ? undefined : soleOneInUse(made()));
  const loaded = onlyOne();
  if (loaded && !mustTryExport(exported)) return loaded;
  const name = request.exportName ?? chooseExport(exported, made().length, request);
  const module = quote(request.module);
  if (!exported.has(name)) {
    throw new CommandError(`${module} has no export ${quote(name)}. It exports ${listed([...exported.keys()])}.`);
  }
  const value = exported.get(name);
  const events: unknown = await (isFactory(value) ? value() : value);
  if (isDispatcher(events)) return events;
  const unexported = onlyOne();
  if (unexported) return unexported;
  const fault = isFactory(value) ? 'did not return' : 'is not';
  throw new CommandError(`Export ${quote(name)} of ${module} ${fault} a dispatcher. Name another with --export.`);
}

/** An empty one would pass every check, and is more likely a sign that the wrong module was named. */
function soleOneInUse([events, other]: Dispatcher[]): Dispatcher | undefined {
  return events && !other && (events.hasListeners() || events.definitions().length > 0) ? events : undefined;
}

/** A function may subscribe further listeners. One that takes arguments is there for something else. */
function mustTryExport(exported: Exports): boolean {
  const values = [...new Set(exported.values())];
  if (values.some((value) => isDispatcher(value) || value instanceof Promise)) return true;
  const functions = values.filter(isFactory);
  const factory = functions.length === 1 ? functions[0] : exported.get('default');
  return isFactory(factory) && factory.length === 0;
}

function chooseExport(exported: Exports, made: number, { module }: Request): string {
  // Functions are never tried in turn: calling the wrong one may do harm.
  for (const fits of [isDispatcher, isFactory, (value: unknown) => value instanceof Promise]) {
    const names = [...exported.keys()].filter((name) => fits(exported.get(name)));
    if (names.includes('default')) return 'default';
    const distinct = new Set(names.map((name) => exported.get(name))).size;
    if (distinct === 1) return names[0] as string;
    if (distinct > 1) {
      throw new CommandError(
        `${quote(module)} exports ${listed(names)}. Say which gives the dispatcher with --export.`,
      );
    }
  }
  throw new CommandError(
    `${quote(module)} exports neither a dispatcher nor a function that returns one. It exports ${listed([...exported.keys()])}. ${adviceOnMade(made)}`,
  );
}

function adviceOnMade(dispatchers: number): string {
  if (dispatchers === 0) return 'If it makes one later, export a function that resolves with it.';
  if (dispatchers === 1) return 'The one that it makes has no listeners.';
  return `It makes ${dispatchers} dispatchers, so export the one to use.`;
}

function isFactory(value: unknown): value is () => unknown {
  return typeof value === 'function' && !/^class\b/.test(Function.prototype.toString.call(value));
}

function listed(names: readonly string[]): string {
  return names.map(quote).join(', ') || 'nothing';
}
