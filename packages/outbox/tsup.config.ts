import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import type { Options } from 'tsup';
import { bundle } from '../../tsup.base.js';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** Bundled CommonJS asks for Node's modules through `require`, which an ES module lacks. */
const builtinsWithoutRequire: Plugin = {
  name: 'builtins-without-require',
  setup(build) {
    build.onResolve({ filter: /^[a-z]/ }, ({ kind, path }) =>
      kind === 'require-call' && isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)});`,
    }));
  },
};

const bundledFolders = new Set<string>();

const noteBundledPackages: Plugin = {
  name: 'note-bundled-packages',
  setup(build) {
    build.onEnd(({ metafile }) => {
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
        if (folder) bundledFolders.add(folder);
      }
    });
  },
};

function noticeOf(folder: string): string {
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${basename(folder)} is bundled, but has no licence file to go with it.`);
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}

/**
 * The root package carries the outbox's serializer and lock inside it, so as to have no dependencies. This package
 * carries only the serializer, which has no CommonJS build to require.
 */
export const bundledDependencies: Options = {
  esbuildPlugins: [builtinsWithoutRequire, noteBundledPackages],
  async onSuccess() {
    // With "license" in its name, pnpm would take it for the package's own and leave that out.
    writeFileSync('dist/THIRD-PARTY-NOTICES', [...bundledFolders].map(noticeOf).sort().join('\n---\n\n'));
  },
};

export default { ...bundle({ index: 'src/index.ts' }), ...bundledDependencies };
