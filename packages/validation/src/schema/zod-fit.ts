// Compares a stored payload, which an earlier schema has put out, with today's zod 4 schema. Parsing it again would run
// transforms a second time, so this reads the schema instead. It objects only to what that schema could not put out.
import type { Zod4Schema, ZodDefinition } from './zod-schema.js';

/** A place where a stored payload differs from its schema. */
export interface Misfit {
  readonly path: readonly PropertyKey[];
  /** Such as `'is missing'`. */
  readonly problem: string;
}

export interface Fit {
  /** With the defaults of missing keys. What needed none is the same object. */
  readonly payload: unknown;
  readonly misfits: readonly Misfit[];
}

/** Schemas that take no `undefined`. Whatever a later zod adds is in doubt, and passes. */
const REQUIRED_TYPES =
  /^(string|number|boolean|bigint|null|nan|enum|template_literal|object|array|tuple|record|map|set|date|file)$/;

export function fitToZod(schema: Zod4Schema, payload: unknown): Fit {
  return fit(schema, payload, []);
}

/** @param around The objects that the value lies in, so that a circle is followed only once. */
function fit(schema: Zod4Schema, value: unknown, around: readonly unknown[]): Fit {
  const { def } = schema._zod;
  if (value === undefined && isRequired(schema)) return misfit(value, 'is missing');
  switch (def.type) {
    case 'default':
      return fitDefault(def, value, around);
    case 'optional': {
      const inner = fit(def.innerType, value, around);
      return value === undefined && inner.misfits.length > 0 ? passes(value) : inner;
    }
    case 'nullable':
      return value === null ? passes(value) : fit(def.innerType, value, around);
    case 'nonoptional': {
      const inner = fit(def.innerType, value, around);
      return inner.payload === undefined ? misfit(value, 'is missing') : inner;
    }
    case 'prefault':
    case 'readonly':
      return fit(def.innerType, value, around);
    case 'pipe':
      return fit(def.out, value, around);
    case 'object':
      return typeOf(value) === 'object'
        ? fitMembers(Object.entries(def.shape), value, around)
        : wrongType(value, ['object']);
    case 'array':
      if (!Array.isArray(value)) return wrongType(value, ['array']);
      return fitMembers(
        Array.from(value.keys(), (index) => [index, def.element]),
        value,
        around,
      );
    default: {
      const types = primitiveTypesOf(def);
      return !types || types.includes(typeOf(value)) ? passes(value) : wrongType(value, types);
    }
  }
}

function fitDefault(def: ZodDefinition, value: unknown, around: readonly unknown[]): Fit {
  if (value === undefined) return passes(def.defaultValue);
  const inner = fit(def.innerType, value, around);
  // zod does not check a default, so one like `z.string().default(null)` may be what was stored.
  const mayBeDefault = inner.misfits.length > 0 && fit(def.innerType, def.defaultValue, around).misfits.length > 0;
  return mayBeDefault ? passes(value) : inner;
}

function fitMembers(members: [PropertyKey, Zod4Schema][], value: unknown, around: readonly unknown[]): Fit {
  if (around.includes(value)) return passes(value);
  const source = value as Record<PropertyKey, unknown>;
  const inside = [...around, value];
  const misfits: Misfit[] = [];
  let payload = source;
  for (const [key, schema] of members) {
    // zod leaves that key out of its output.
    if (key === '__proto__') continue;
    // A key such as `constructor` is not there just because every object inherits it.
    const isPresent = key in Object.prototype ? Object.hasOwn(source, key) : key in source;
    const stored = isPresent ? source[key] : undefined;
    const member = !isPresent && needsKey(schema) ? misfit(stored, 'is missing') : fit(schema, stored, inside);
    for (const { path, problem } of member.misfits) misfits.push({ path: [key, ...path], problem });
    if (Object.is(member.payload, stored)) continue;
    if (payload === source) payload = shallowCopy(source);
    payload[key] = member.payload;
  }
  return { payload, misfits };
}

function shallowCopy<Source extends object>(source: Source): Source {
  return Object.assign(Array.isArray(source) ? [] : Object.create(Object.getPrototypeOf(source)), source);
}

/** Whether the schema never takes `undefined`, and never puts it out. */
function isRequired({ _zod: { def } }: Zod4Schema): boolean {
  if (def.type === 'literal') return !def.values.includes(undefined);
  if (def.type === 'union') return def.options.every(isRequired);
  if (def.type === 'intersection') return [def.left, def.right].some(isRequired);
  if (def.type === 'nullable' || def.type === 'readonly') return isRequired(def.innerType);
  return REQUIRED_TYPES.test(def.type);
}

/** A transform may put out `undefined`, but the key is there if its input had to be. */
function needsKey(schema: Zod4Schema): boolean {
  const { def } = schema._zod;
  return def.type === 'pipe' ? needsKey(def.in) : isRequired(schema) && !def.coerce;
}

function primitiveTypesOf(def: ZodDefinition): string[] | undefined {
  if (def.type === 'literal') return def.values.map(typeOf);
  if (def.type === 'enum') return Object.values(def.entries).map(typeOf);
  if (def.type === 'template_literal') return ['string'];
  return /^(string|number|boolean|bigint|null)$/.test(def.type) ? [def.type] : undefined;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  // zod does not take it for a number, and it is what an upgrade makes of a mistyped key.
  if (Number.isNaN(value)) return 'NaN';
  return Array.isArray(value) ? 'array' : typeof value;
}

function passes(payload: unknown): Fit {
  return { payload, misfits: [] };
}

function misfit(payload: unknown, problem: string): Fit {
  return { payload, misfits: [{ path: [], problem }] };
}

function wrongType(value: unknown, expected: readonly string[]): Fit {
  return misfit(value, `has type ${typeOf(value)}, not ${[...new Set(expected)].join(' or ')}`);
}
