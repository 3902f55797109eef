import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build as bundle } from 'esbuild';
import { build } from 'tsup';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const fromPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'tidings-validation-'));

beforeAll(() =>
  build({
    config: false,
    entry: { validation: fromPackage('src/index.ts') },
    tsconfig: fromPackage('../../tsconfig.build.json'),
    outDir: folder,
    format: ['esm', 'cjs'],
    outExtension: ({ format }) => ({ js: format === 'esm' ? '.mjs' : '.cjs' }),
    external: ['zod'],
    noExternal: ['@tidings/dispatcher'],
    silent: true,
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a hot event in a project whose only dependency is `installed`, under the name `name`. */
function runApp(extension, name, installed, flags) {
  const modules = join(folder, 'node_modules');
  rmSync(modules, { recursive: true, force: true });
  mkdirSync(modules);
  symlinkSync(realpathSync(fromPackage(`node_modules/${installed}`)), join(modules, name), 'junction');
  writeFileSync(
    join(folder, 'app.mjs'),
    `import * as s from '${name}';
    import { validatedEvent } from './validation.${extension}';
    const event = validatedEvent('a.b', s.object({ list: s.array(s.number()) }));
    let payload;
    for (let n = 1; n <= 200; n++) payload = event.prepare({ list: [n] });
    console.log(payload.list[0], Object.isFrozen(payload.list));`,
  );
  // NODE_PATH is left out: pnpm sets it, and it would let CommonJS find this repository's zod.
  return execFileSync(process.execPath, [...flags, 'app.mjs'], { cwd: folder, encoding: 'utf8', env: {} });
}

describe.each(['mjs', 'cjs'])('the built package (%s) works', (extension) => {
  test.each([
    ['with Valibot and no zod', 'valibot', 'valibot', []],
    ['with zod 3', 'zod', 'zod3', []],
    ['with zod 4', 'zod', 'zod', []],
    ['where code generation is forbidden', 'zod', 'zod', ['--disallow-code-generation-from-strings']],
  ])('%s', (_, name, installed, flags) => {
    expect(runApp(extension, name, installed, flags)).toBe('200 true\n');
  });
});

test("a Valibot application's bundle has none of zod, although that is installed", async () => {
  const contents = `import * as v from 'valibot';
    import { validatedEvent } from './src/index.ts';
    console.log(validatedEvent('a.b', v.string()).with('a'));`;
  const { metafile } = await bundle({
    stdin: { contents, resolveDir: fromPackage('') },
    tsconfig: fromPackage('../../tsconfig.build.json'),
    bundle: true,
    write: false,
    metafile: true,
  });
  const libraries = Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/([^/]+)/)?.[1] ?? []);
  expect([...new Set(libraries)]).toEqual(['valibot']);
});
