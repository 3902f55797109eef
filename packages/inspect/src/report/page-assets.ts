// Compiles the page where Tidings runs from its source. The build puts the result in this file's place.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

const require = createRequire(import.meta.url);

let assets: PageAssets | undefined;

export function pageAssets(): PageAssets {
  assets ??= {
    script: `/*! The graph is laid out by dagre.\n${licenceOfDagre()}*/\n${compile('main.ts')}`,
    style: compile('style.css'),
  };
  return assets;
}

function compile(file: string): string {
  const { buildSync } = require('esbuild') as typeof import('esbuild');
  const entryPoints = [fileURLToPath(new URL(`page/${file}`, import.meta.url))];
  const { outputFiles } = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    legalComments: 'none',
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** A browser would turn a carriage return into a line feed, and the script would no longer match its hash. */
function licenceOfDagre(): string {
  const manifest = require.resolve('@dagrejs/dagre/package.json');
  return readFileSync(join(dirname(manifest), 'LICENSE'), 'utf8').replaceAll('\r', '');
}
