import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

/** The build that the root package and each scoped package share. */
export function bundle(entry: Record<string, string>): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    // Without splitting, each CommonJS entry gets a dispatcher of its own. Without treeshake, classes lose their names.
    splitting: true,
    treeshake: true,
    removeNodeProtocol: false,
    clean: true,
    tsconfig: fileURLToPath(new URL('tsconfig.build.json', import.meta.url)),
    dts: {
      banner: '/// <reference lib="esnext.disposable" />',
      // tsup would otherwise look for the tsconfig's `paths` from the package that it builds.
      compilerOptions: { baseUrl: fileURLToPath(new URL('.', import.meta.url)) },
    },
  };
}
