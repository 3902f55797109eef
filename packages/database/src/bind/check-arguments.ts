import { checkOptions, type Dispatcher, type OptionRule } from '@tidings/dispatcher';
import { checkDispatcher, optionRules } from '@tidings/dispatcher/integration';
import { type BindOptions, bindingOf } from './binding.js';

/** What a `bind` function takes as its database. */
export interface Expected {
  readonly caller: string;
  readonly methods: readonly string[];
  readonly inWords: string;
}

const RULES: Record<keyof BindOptions, OptionRule> = {
  ambient: optionRules.aBoolean,
};

/** Checks the arguments of a `bind` function, and returns whether `db` still has to be bound to `events`. */
export function needsBinding(
  { caller, methods, inWords }: Expected,
  events: Dispatcher,
  db: unknown,
  options: BindOptions,
): boolean {
  checkDispatcher(caller, events);
  if (methods.some((method) => typeof (db as Record<string, unknown> | undefined)?.[method] !== 'function')) {
    throw new TypeError(`The second argument of ${caller} must be ${inWords}.`);
  }
  checkOptions(caller, options, RULES);
  const binding = bindingOf(db);
  if (binding?.source.events !== events) return true;
  if (options.ambient === undefined || options.ambient === binding.isAmbient) return false;
  throw new TypeError(
    `This database is already bound, with ambient: ${binding.isAmbient}. For another setting, give ${caller} the original.`,
  );
}

export function requireBinding(caller: string, db: unknown): NonNullable<ReturnType<typeof bindingOf>> {
  const binding = bindingOf(db);
  if (binding) return binding;
  throw new TypeError(
    `${caller} takes the object that bindDrizzle, bindKysely, bindPrisma, bindKnex, bindTypeOrm or bindPg returned, not the one that was passed in, a transaction or a repository.`,
  );
}
