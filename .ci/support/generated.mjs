import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './entries.mjs';

/** Has `generate` fill a folder, and fails if the repository's differs. With --write, it renews that first. */
export async function checkGenerated(folder, generate) {
  const [kept, fresh] = [join(root, folder), mkdtempSync(join(tmpdir(), 'tidings-generated-'))];
  try {
    await generate(fresh);
    if (process.argv.includes('--write')) {
      rmSync(kept, { recursive: true, force: true });
      cpSync(fresh, kept, { recursive: true });
    }
    if (spawnSync('diff', ['-ruN', kept, fresh], { stdio: 'inherit' }).status === 0)
      return console.log(`${folder} is current.`);
    console.error(`The build differs from ${folder}. If that is meant: npm run api`);
    process.exitCode = 1;
  } finally {
    rmSync(fresh, { recursive: true });
  }
}
