// Bundles everything that the built dispatcher exports, as an application would, and holds it to a ceiling.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const CEILING = 26_500;

const entryPoints = [fileURLToPath(new URL('../dist/index.js', import.meta.url))];
const { outputFiles } = buildSync({ entryPoints, bundle: true, minify: true, format: 'esm', write: false });
const { length } = gzipSync(outputFiles[0].contents, { level: 9 });

console.log(`The dispatcher is ${length} bytes minified and gzipped; the ceiling is ${CEILING}.`);
if (length > CEILING) process.exitCode = 1;
