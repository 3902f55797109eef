// Compares the built package with the snapshots of its public API in .ci/api, or with --write renews them.
// A changed or removed line there may break users. The types that are not exported show in docs/api.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { buildSync } from 'esbuild';
import { compilerOptions, entries, root } from './support/entries.mjs';
import { checkGenerated } from './support/generated.mjs';

function writeDeclarations(folder) {
  const files = entries.map(({ types }) => types);
  const reportTempFolder = join(folder, 'drafts');
  const configs = entries.map(({ slug, types }) =>
    ExtractorConfig.prepare({
      packageJsonFullPath: join(root, 'package.json'),
      configObject: {
        projectFolder: root,
        mainEntryPointFilePath: types,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files } },
        apiReport: { enabled: true, reportFileName: slug, reportFolder: folder, reportTempFolder },
        messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
      },
    }),
  );
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: files });
  const messageCallback = (message) => {
    message.handled = message.logLevel !== 'error';
  };
  for (const config of configs)
    assert.ok(Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).succeeded);
  rmSync(reportTempFolder, { recursive: true });
}

/** API Extractor shows a class that is exported only as a type like any other. */
function valuesOf({ name, code }) {
  const { metafile } = buildSync({ entryPoints: [code], format: 'esm', metafile: true, write: false });
  return Object.values(metafile.outputs)[0].exports.map((value) => `${name} ${value}\n`);
}

/** They are in no type, so they are read from the built code. The command's own never reach a program. */
function errorCodes() {
  const files = readdirSync(join(root, 'dist'), { recursive: true }).filter((file) => file.endsWith('.js'));
  const codes = files.flatMap(
    (file) => readFileSync(join(root, 'dist', file), 'utf8').match(/(?<=")TIDINGS_\w+(?=")/g) ?? [],
  );
  return new Set(codes.filter((code) => !code.startsWith('TIDINGS_COMMAND')));
}

await checkGenerated('.ci/api', (folder) => {
  writeDeclarations(folder);
  writeFileSync(join(folder, 'values.txt'), entries.flatMap(valuesOf).sort().join(''));
});
const documented = new Set(readFileSync(join(root, 'docs/reference.md'), 'utf8').match(/TIDINGS_\w+/g));
assert.deepEqual(errorCodes(), documented, 'docs/reference.md has to list exactly the error codes of the build.');
