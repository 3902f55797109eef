import type { SchemaIssue, StandardSchema } from './standard-schema.js';

// Described here and not imported, so that the package loads and type-checks where zod is absent.

export type ZodResult =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { readonly issues: readonly SchemaIssue[] } };

/** What zod 3, zod 4 and zod/mini have in common. */
export interface ZodSchema extends StandardSchema {
  safeParse(input: unknown, options?: { readonly jitless: boolean }): ZodResult;
  safeParseAsync(input: unknown): Promise<ZodResult>;
}

export interface Zod4Schema extends ZodSchema {
  readonly _zod: { readonly def: ZodDefinition; readonly version: { readonly major: number } };
}

/** Which of the parts exist depends on `type`. */
export interface ZodDefinition
  extends Readonly<Record<'innerType' | 'element' | 'keyType' | 'valueType', Zod4Schema>>,
    Readonly<Record<'in' | 'out' | 'left' | 'right', Zod4Schema>> {
  readonly type: string;
  readonly checks?: readonly { readonly _zod: { readonly def: ZodCheck } }[];
  readonly shape: Readonly<Record<PropertyKey, Zod4Schema>>;
  readonly catchall?: Zod4Schema;
  readonly items: readonly Zod4Schema[];
  readonly rest?: Zod4Schema | null;
  readonly options: readonly Zod4Schema[];
  readonly values: readonly unknown[];
  readonly entries: Readonly<Record<string, unknown>>;
  /** A getter, which makes a new value each time. */
  readonly defaultValue?: unknown;
  readonly coerce?: boolean;
  readonly mode?: string;
  readonly fn?: unknown;
  readonly transform?: unknown;
}

export interface ZodCheck {
  readonly check: string;
  readonly fn?: unknown;
  readonly when?: unknown;
}

export function isZod(schema: StandardSchema): schema is ZodSchema {
  return schema['~standard'].vendor === 'zod' && 'safeParse' in schema && 'safeParseAsync' in schema;
}

export function isZod4(schema: ZodSchema): schema is Zod4Schema {
  return (schema as Partial<Zod4Schema>)._zod?.version.major === 4;
}
