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

export async function findDispatcher(exported: Exports, request: Request): Promise<Dispatcher> {
  const name = request.exportName ?? chooseExport(exported, request);
  const module = quote(request.module);
  if (!exported.has(name)) {
    throw new CommandError(`${module} has no export ${quote(name)}. It exports ${listed([...exported.keys()])}.`);
  }
  const value = exported.get(name);
  const events: unknown = await (isFactory(value) ? value() : value);
  if (isDispatcher(events)) return events;
  const fault = isFactory(value) ? 'did not return' : 'is not';
  throw new CommandError(`Export ${quote(name)} of ${module} ${fault} a dispatcher. Name another with --export.`);
}

function chooseExport(exported: Exports, { module }: Request): string {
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
    `${quote(module)} exports neither a dispatcher nor a function that returns one. It exports ${listed([...exported.keys()])}.`,
  );
}

function isFactory(value: unknown): value is () => unknown {
  return typeof value === 'function' && !/^class\b/.test(Function.prototype.toString.call(value));
}

function listed(names: readonly string[]): string {
  return names.map(quote).join(', ') || 'nothing';
}
