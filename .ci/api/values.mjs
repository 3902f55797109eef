import { buildSync } from 'esbuild';

/** A comment that lists what a built module exports at run time. API Extractor shows a type-only class like any other. */
export function valuesOf(file) {
  const { metafile } = buildSync({ entryPoints: [file], format: 'esm', metafile: true, write: false });
  const [{ exports }] = Object.values(metafile.outputs);
  return [`// At run time:${exports.length === 0 ? ' no exports' : ''}`, ...exports.sort()].join('\n//   ');
}
