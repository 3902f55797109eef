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
 * It runs the schema as given, in time linear in the payload's size, and an error that a transform or check throws
 * reaches the caller unwrapped. zod 4.6's compiled form can answer differently for an intersection in a union, and can
 * run a callback twice.
 *
 * - An instance as input is not copied. A transform or `.readonly()` acts on the objects that it holds, and an
 *   asynchronous check sees later changes to them. ArkType returns the object that it was given, so there a whole
 *   entity passes by reference.
 * - A callback sees a copy of plain input, so it cannot recognise a plain object by identity. A transform or
 *   `.readonly()` acts on a shared default or `catch` value itself.
 * - A getter is called when the schema reads its key, and never if the key is stripped. One in the output is replaced
 *   by its value.
 * - The snapshot keeps symbol keys, non-enumerable properties, holes, a null prototype, an own `__proto__` key, and
 *   circular and shared references. A subclass of `Array`, `Date`, `Map` or `Set` counts as a class instance.
 * - A frozen `Date`, `Map` or `Set` throws a `TypeError` from its mutators, which `Map.prototype.clear.call(map)` gets
 *   around.
 * - Nesting past 1,000 levels is a `PayloadValidationError`, also under a stripped key if the input is copied. So is a
 *   circle under zod 3 or Valibot, which cannot follow one.
 * - Without `async`, zod abandons a check that it has started, and a later rejection of that is unhandled. zod 3 does
 *   not notice an asynchronous `preprocess`, and checks the promise as if it were the value.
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
