import type { Zod4Schema, ZodSchema, ZodVersion } from './zod-schema.js';

interface ZodCore {
  readonly version: ZodVersion;
  readonly util: { readonly allowsEval: { readonly value: boolean } };
  readonly compile?: (schema: ZodSchema) => ZodSchema;
}

let core: ZodCore | 'loading' | 'absent' | undefined;

/** zod is optional, and a schema has no path to its compiler, so that is imported when a zod 4 schema first appears. */
export async function loadCompiler(): Promise<void> {
  if (core) return;
  core = 'loading';
  try {
    // Picked by name, so that a bundler can leave out the rest.
    const { version, util, compile } = await import('zod/v4/core');
    core = { version, util, compile } as unknown as ZodCore;
  } catch {
    core = 'absent';
  }
}

/** The fastest form of the schema that can be had, or `undefined` while that is not known yet. */
export function compile(schema: Zod4Schema): ZodSchema | undefined {
  if (core === 'absent') return schema;
  if (typeof core !== 'object') return undefined;
  // The schema can come from another copy of zod, whose rules this compiler may not share.
  const { minor, patch } = schema._zod.version;
  const matches = core.version.major === 4 && core.version.minor === minor && core.version.patch === patch;
  return matches && core.compile && core.util.allowsEval.value ? core.compile(schema) : schema;
}
