import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Bundles a program into a folder beside the project, where no package can be found, and resolves with its output. */
export function runBundled(project, file, format) {
  const outfile = join(`${project.folder}-bundle`, format === 'esm' ? 'app.mjs' : 'app.cjs');
  buildSync({
    entryPoints: [join(project.folder, file)],
    outfile,
    bundle: true,
    platform: 'node',
    format,
    logLevel: 'error',
  });
  return project.run('node', outfile);
}
