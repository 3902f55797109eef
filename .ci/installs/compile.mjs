import assert from 'node:assert/strict';
import { join } from 'node:path';
import { repository } from './repository.mjs';

const pinnedTsc = join(repository.folder, 'node_modules/typescript/bin/tsc');

/** Compiles into `out` with skipLibCheck off, and passes over errors only in other libraries' declarations. */
export async function compile(project, files, options, tsc = pinnedTsc) {
  const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, outDir: 'out', ...options };
  project.write('tsconfig.check.json', JSON.stringify({ compilerOptions, files }));
  await project.run('node', tsc, '--project', 'tsconfig.check.json', '--pretty', 'false').catch((failure) => {
    const errors = failure.stdout.match(/^\S.*/gm);
    if (!errors) throw failure;
    const ours = errors.filter((line) => !/^node_modules\/(?!@?tidings\/)/.test(line));
    assert.deepEqual(ours, []);
  });
}
