import Module from 'node:module';
import { join } from 'node:path';
import type { AnyEvent } from '@tidings/dispatcher';

/** Marks a payload, or a part of one, that has no JSON Schema. Its value says why. */
export const UNDESCRIBED = 'x-tidings-undescribed';

/** The keywords of JSON Schema draft 7 that are read here. */
export interface JsonSchema {
  [UNDESCRIBED]?: string;
  $schema?: string;
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  items?: JsonSchema | JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
}

interface Schema {
  readonly '~standard': {
    readonly vendor: string;
    /** https://standardschema.dev/json-schema */
    readonly jsonSchema?: { output(options: { target: string; libraryOptions: object | undefined }): JsonSchema };
  };
  readonly _zod?: { readonly def: { readonly type: string; readonly values?: readonly unknown[] } };
}

const ZOD_BEYOND_JSON = /^(date|bigint|symbol|undefined|void|nan|map|set|transform|custom|function|promise)$/;
const VALIBOT_KEEPS_TYPE = /^(trim|trim_start|trim_end|to_lower_case|to_upper_case|normalize|brand|flavor|readonly)$/;

/** How each library is told to mark a part that it cannot convert, where it would throw. */
const LIBRARY_OPTIONS: Record<string, object | undefined> = {
  zod: { unrepresentable: 'any', override: markZodPart },
  arktype: { fallback: ({ base, code }: { base: JsonSchema; code: string }) => ({ ...base, [UNDESCRIBED]: code }) },
  valibot: { errorMode: 'ignore', overrideSchema: markValibotSchema, overrideAction: markValibotAction },
};

/** The payload as listeners get it, by the schema library's own conversion. It never throws. */
export function jsonSchemaOf(event: AnyEvent | undefined): JsonSchema {
  const { schema } = (event ?? {}) as { schema?: Schema };
  if (!schema) return { [UNDESCRIBED]: 'The event has no schema.' };
  try {
    const { $schema: _draft, ...converted } = JSON.parse(JSON.stringify(convert(schema), omitDefaultsAndIds()));
    return converted;
  } catch (error) {
    return { [UNDESCRIBED]: `Its schema could not be converted to JSON Schema: ${(error as Error)?.message}` };
  }
}

/**
 * Listeners always get a value, and a `default` that is a function would differ in each run. zod 4.0 writes an `id`,
 * which validators refuse. Among `properties`, both are ordinary names.
 */
function omitDefaultsAndIds(): (this: object, key: string, value: unknown) => unknown {
  const byName = new Set<unknown>();
  return function (key, value) {
    if (byName.has(this)) return value;
    if (['properties', 'definitions', 'const'].includes(key)) byName.add(value);
    return key === 'default' || key === 'id' ? undefined : value;
  };
}

function convert(schema: Schema): JsonSchema {
  const { vendor, jsonSchema } = schema['~standard'];
  const libraryOptions = LIBRARY_OPTIONS[vendor];
  if (jsonSchema) return jsonSchema.output({ target: 'draft-07', libraryOptions });
  if (vendor === 'valibot')
    throw new Error('wrap it in toStandardJsonSchema of @valibot/to-json-schema, for Standard JSON Schema.');
  if (!schema._zod) throw new Error(`this schema of ${vendor} does not implement Standard JSON Schema.`);
  // zod/mini, and zod before 4.2, have the conversion only as a function.
  const require = Module.createRequire(import.meta.url || join(process.cwd(), 'index.js'));
  return require('zod/v4/core').toJSONSchema(schema, { target: 'draft-7', io: 'output', ...libraryOptions });
}

function markZodPart({ zodSchema, jsonSchema }: { zodSchema: Required<Schema>; jsonSchema: JsonSchema }): void {
  const { type, values } = zodSchema._zod.def;
  if (ZOD_BEYOND_JSON.test(type)) jsonSchema[UNDESCRIBED] = type;
  if (values?.some((value) => typeof value === 'bigint')) jsonSchema[UNDESCRIBED] = 'bigint';
}

/** `errors` says that Valibot could not convert it. */
interface ValibotPart {
  readonly valibotSchema: { readonly type: string };
  readonly valibotAction: { readonly kind: string; readonly type: string };
  readonly errors: readonly string[] | undefined;
}

function markValibotSchema({ valibotSchema, errors }: ValibotPart): JsonSchema | undefined {
  return errors && { [UNDESCRIBED]: valibotSchema.type };
}

function markValibotAction({ valibotAction, errors }: ValibotPart): JsonSchema | undefined {
  const mayChangeType = valibotAction.kind === 'transformation' && !VALIBOT_KEEPS_TYPE.test(valibotAction.type);
  return errors && mayChangeType ? { [UNDESCRIBED]: 'transform' } : undefined;
}
