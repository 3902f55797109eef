import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Project } from './project.mjs';

export const repository = new Project(fileURLToPath(new URL('../..', import.meta.url)));

export const scopedNames = readdirSync(new URL('../../packages', import.meta.url));

export const manifestOf = (folder) => JSON.parse(repository.read(`${folder}/package.json`));

const developedWith = Object.assign(
  {},
  ...[...scopedNames.map((name) => `packages/${name}`), '.'].map((folder) => manifestOf(folder).devDependencies),
);

/** The versions that the tests use: the newest release of a tool may not run on this Node. */
export const pinned = (...names) => names.map((name) => `${name}@${developedWith[name]}`);

export const pnpm = ['npx', '--yes', /pnpm@\S+/.exec(manifestOf('.').scripts.setup)[0]];
