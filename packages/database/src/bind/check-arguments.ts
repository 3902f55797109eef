import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '../errors.js';
import { bindingOf } from './binding.js';

/**
 * Throws unless `db` has these methods, and returns whether it still has to be bound to `events`.
 *
 * @param expected What the caller takes, in words.
 */
export function needsBinding(
  caller: string,
  events: Dispatcher,
  db: unknown,
  methods: string[],
  expected: string,
): boolean {
  checkDispatcher(caller, events);
  if (methods.some((method) => typeof (db as Record<string, unknown> | undefined)?.[method] !== 'function')) {
    throw new TypeError(`The second argument of ${caller} must be ${expected}.`);
  }
  return bindingOf(db)?.source.events !== events;
}

export function requireBinding(caller: string, db: unknown): NonNullable<ReturnType<typeof bindingOf>> {
  const binding = bindingOf(db);
  if (binding) return binding;
  throw new TypeError(
    `${caller} takes the object that bindDrizzle, bindKysely, bindPrisma, bindKnex, bindTypeOrm or bindPg returned, not the one that was passed in, a transaction or a repository.`,
  );
}
