import { type JsonSchema, UNDESCRIBED } from '../schema/json-schema.js';
import type { EventModel, Field } from './model.js';
import { prose } from './text.js';

const MAX_FIELDS = 300;

/** A payload's schema as the rows of a table. */
export function describePayload(root: JsonSchema): Pick<EventModel, 'fields' | 'payloadNote'> {
  const reason = root[UNDESCRIBED];
  // A part is marked with one word, and a whole payload with a sentence.
  if (reason?.includes(' ')) return { fields: [], payloadNote: prose(reason) };
  const reader = new SchemaReader(root);
  const fields: Field[] = [];
  for (const field of reader.fieldsOfPayload()) {
    if (fields.length === MAX_FIELDS) return { fields, payloadNote: `Only the first ${MAX_FIELDS} fields are shown.` };
    fields.push(field);
  }
  return { fields, payloadNote: undefined };
}

/** Each method takes the schemas that it is already inside of, so that a recursive one is followed once. */
class SchemaReader {
  readonly #root: JsonSchema;

  constructor(root: JsonSchema) {
    this.#root = root;
  }

  *fieldsOfPayload(): Generator<Field> {
    const hasFields = Object.keys(this.#resolve(this.#root).properties ?? {}).length > 0;
    if (!hasFields) yield this.#field('(payload)', this.#root, false);
    yield* this.#fieldsIn(this.#root, '', []);
  }

  *#fieldsIn(given: JsonSchema, path: string, around: readonly JsonSchema[]): Generator<Field> {
    const schema = this.#resolve(given);
    if (around.includes(schema)) return;
    const inside = [...around, schema];
    const { properties = {}, required = [], additionalProperties: values, items = [], allOf = [] } = schema;
    for (const [key, member] of Object.entries(properties)) {
      const name = path ? `${path}.${key}` : key;
      yield this.#field(name, member, !required.includes(key));
      yield* this.#fieldsIn(member, name, inside);
    }
    if (typeof values === 'object') yield* this.#fieldsIn(values, `${path}[key]`, inside);
    if (!Array.isArray(items)) yield* this.#fieldsIn(items, `${path}[]`, inside);
    else for (const [index, item] of items.entries()) yield* this.#fieldsIn(item, `${path}[${index}]`, inside);
    for (const part of allOf) yield* this.#fieldsIn(part, path, inside);

    const variants = (schema.anyOf ?? schema.oneOf ?? []).filter(({ type }) => type !== 'null');
    for (const [index, variant] of variants.entries())
      yield* this.#fieldsIn(variant, variants.length > 1 ? `${path} (variant ${index + 1})`.trim() : path, inside);
  }

  #field(path: string, schema: JsonSchema, isOptional: boolean): Field {
    const description = schema.description ?? this.#resolve(schema).description;
    return {
      path: prose(path),
      type: prose(this.#typeOf(schema, [])),
      isOptional,
      description: description && prose(description),
    };
  }

  #typeOf(given: JsonSchema, around: readonly JsonSchema[]): string {
    const schema = this.#resolve(given);
    if (around.includes(schema)) return '…';
    const typesOf = (parts: JsonSchema[]): string[] => parts.map((part) => this.#typeOf(part, [...around, schema]));
    const { type = 'any', format, items, anyOf = schema.oneOf, allOf, [UNDESCRIBED]: beyondJson } = schema;
    if (beyondJson && !schema.type) return beyondJson === 'transform' ? 'result of a transform' : beyondJson;
    const values = 'const' in schema ? [schema.const] : schema.enum;
    if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
    if (anyOf) return [...new Set(typesOf(anyOf))].join(' | ');
    if (allOf) return [...new Set(typesOf(allOf))].join(' & ');
    if (Array.isArray(items)) return `[${typesOf(items).join(', ')}]`;
    const member = (part: JsonSchema): string => String(typesOf([part])).replace(/^.* [|&] .*$/s, '($&)');
    if (items) return `array of ${member(items)}`;
    if (!schema.properties && typeof schema.additionalProperties === 'object')
      return `record of ${member(schema.additionalProperties)}`;
    return [type].flat().join(' | ') + (format ? ` (${format})` : '');
  }

  #resolve(schema: JsonSchema): JsonSchema {
    if (!schema.$ref?.startsWith('#')) return Object(schema);
    const keys = schema.$ref.split('/').slice(1);
    const found = keys.reduce((part, key) => Object(part)[key.replaceAll('~1', '/').replaceAll('~0', '~')], this.#root);
    return found ?? {};
  }
}
