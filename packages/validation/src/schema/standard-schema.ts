import type { PayloadIssue } from '../payload-validation-error.js';

/** A schema of any library that follows version 1 of https://standardschema.dev, as zod, Valibot and ArkType do. */
export interface StandardSchema<Input = unknown, Output = Input> {
  /** Where the standard has each library put its checker and its types. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Outcome<Output> | Promise<Outcome<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type TypesOf<Schema extends StandardSchema> =
  Schema extends StandardSchema<infer Input, infer Output> ? { input: Input; output: Output } : never;

export type Outcome<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  const standard = (value as Partial<StandardSchema> | null | undefined)?.['~standard'];
  return standard?.version === 1 && typeof standard.validate === 'function';
}

/** Keeps the path and the words only. A library's own issue also holds the input, which would end up in logs. */
export function toPayloadIssue({ path = [], message }: SchemaIssue): PayloadIssue {
  const keys = Array.from(path, (segment) => (typeof segment === 'object' ? segment?.key : segment));
  // A member of a Set has no key, and the key of a Map can be any part of the payload.
  return { path: keys.filter(isPropertyKey), message };
}

function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}
