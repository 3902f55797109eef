import { checkOptions, defineEvent, type EventDefinition, type EventOptions, quote } from '@tidings/dispatcher';
import { createDefinition, optionRules } from '@tidings/dispatcher/integration';
import type { Accepted, DeepReadonly } from './deep-readonly.js';
import { createPrepare } from './prepare.js';
import { isStandardSchema, type StandardSchema, type TypesOf } from './schema/standard-schema.js';

/** The definition that `validatedEvent` makes of a schema. */
export type ValidatedEvent<Schema extends StandardSchema> = EventDefinition<
  DeepReadonly<TypesOf<Schema>['output']>,
  Accepted<TypesOf<Schema>['input']>
> & {
  /** The schema that it was given. */
  readonly schema: Schema;
};

/**
 * Defines an event whose payload is checked by a schema: zod, or any other Standard Schema. `dispatch` takes the
 * schema's input. Listeners get a snapshot of its output, with all plain data frozen. Class instances pass by
 * reference, unless `requireFrozen` refuses them.
 *
 * The input is copied before the check if the schema could change or freeze it. In zod 4 that takes `preprocess`,
 * `custom`, `instanceof`, `catch`, `readonly`, recursion, or a callback that can see an object of the input. With `async`
 * or another library it is always copied.
 *
 * @example
 * const OrderPlaced = validatedEvent('order.placed', z.object({ orderId: z.string(), total: z.number() }));
 * const UserJoined = validatedEvent('user.joined', z.email().refine(isUnused), { async: true });
 */
export function validatedEvent<Schema extends StandardSchema>(
  name: string,
  schema: Schema,
  options: EventOptions & {
    /** Allows asynchronous checks and transforms. The event then needs `dispatch`, not `dispatchSync`. */
    readonly async?: boolean | undefined;
    /** Refuses a payload with a part that cannot be frozen, such as a `Buffer`, an entity or a function. */
    readonly requireFrozen?: boolean | undefined;
  } = {},
): ValidatedEvent<Schema> {
  // The name is checked first, because the other complaints mention it.
  const event = quote(defineEvent(name).name);
  if (!isStandardSchema(schema)) {
    throw new TypeError(
      `The schema of event ${event} must be a zod schema, such as z.object({ ... }), or another Standard Schema. For an event without one, use defineEvent.`,
    );
  }
  checkOwnOptions(event, options);
  const { async = false, requireFrozen = false, version, upgrades, description } = options;
  const prepare = createPrepare(name, schema, { async, requireFrozen });
  return createDefinition(name, { prepare, version, upgrades, description }, { schema }) as ValidatedEvent<Schema>;
}

/** The definition checks the values of the options that all have. */
function checkOwnOptions(event: string, options: EventOptions & { readonly requireFrozen?: unknown }): void {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  const {
    version: _version,
    upgrades: _upgrades,
    description: _description,
    requireFrozen,
    ...rest
  } = isObject ? options : {};
  checkOptions(`event ${event}, besides description, requireFrozen, version and upgrades,`, isObject ? rest : options, {
    async: optionRules.aBoolean,
  });
  checkOptions(`event ${event}`, { requireFrozen }, { requireFrozen: optionRules.aBoolean });
}
