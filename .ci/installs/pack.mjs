import { join } from 'node:path';
import { Project } from './project.mjs';
import { pnpm, repository } from './repository.mjs';

/** Packs all the packages from a fresh clone, so that no stale build or uncommitted file gets in. */
export async function pack(scratch, destination) {
  const clone = new Project(join(scratch, 'clone'));
  await repository.run('git', 'clone', '--quiet', '.', clone.folder);
  await clone.run('npm', 'run', 'setup');
  await clone.run('npm', 'pack', '--pack-destination', destination);
  await clone.run(...pnpm, '--filter', './packages/*', 'pack', '--pack-destination', destination);
}
