import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compiledPage } from '../../tsup.config.js';

const repository = fileURLToPath(new URL('../../../..', import.meta.url));

/** A user's project, with a fresh build of the package in its node_modules. */
export async function createProject(peers) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'tidings (cli) ')));
  const installed = join(cwd, 'node_modules/tidings');
  await build({
    plugins: [compiledPage],
    absWorkingDir: repository,
    entryPoints: {
      index: 'packages/dispatcher/src/index.ts',
      di: 'packages/di/src/index.ts',
      validation: 'packages/validation/src/index.ts',
      outbox: 'packages/outbox/src/index.ts',
      cli: 'packages/inspect/src/cli.ts',
    },
    outdir: join(installed, 'dist'),
    tsconfig: 'tsconfig.build.json',
    external: ['tsyringe', 'reflect-metadata', 'pg-boss'],
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  copyFileSync(join(repository, 'package.json'), join(installed, 'package.json'));
  for (const peer of peers)
    symlinkSync(join(repository, 'node_modules', peer), join(cwd, 'node_modules', peer), 'junction');

  const cli = join(installed, 'dist/cli.js');
  // pnpm's NODE_PATH would lend the project every package of this repository.
  const env = { ...process.env, NODE_PATH: '' };
  return {
    cwd,
    cli,
    write(file, text) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
      return file;
    },
    run: (...args) => spawnSync(process.execPath, [cli, ...args], { cwd, env, encoding: 'utf8', maxBuffer: 1e8 }),
  };
}
