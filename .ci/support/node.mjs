import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ABSENT_FROM_CONDA_FORGE = ['20.16.0'];

/**
 * Installs a version of Node, whole or only its major, and returns the executable. It is conda-forge's build wherever
 * micromamba can get one. Otherwise it is the npm package `node`, which is not the Node project's own.
 */
export function installNode(version) {
  const hasMicromamba = spawnSync('micromamba', ['--version']).status === 0;
  if (!hasMicromamba || ABSENT_FROM_CONDA_FORGE.includes(version)) {
    return execFileSync('npx', ['--yes', `node@${version}`, '-p', 'process.execPath'], { encoding: 'utf8' }).trim();
  }
  const prefix = fileURLToPath(new URL(`../../node_modules/.cache/node-${version}`, import.meta.url));
  const executable = `${prefix}/bin/node`;
  if (!existsSync(executable)) {
    const channel = ['--channel', 'conda-forge', '--override-channels'];
    execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...channel, `nodejs=${version}`]);
  }
  return executable;
}
