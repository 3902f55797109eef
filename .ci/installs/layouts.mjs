import { join } from 'node:path';
import { manifestOf, repository, scopedNames } from './repository.mjs';

const { version, exports } = manifestOf('.');

/** Every entry point, as the root package spells it. */
export const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `tidings${path.slice(1)}`);

const NEEDING_A_PEER = ['tidings/di', 'tidings/nest', 'tidings/testing/vitest', 'tidings/inspect/opentelemetry'];

export const entriesWithoutPeers = entries.filter((entry) => !NEEDING_A_PEER.includes(entry));

function layout(name, tarballs, spell) {
  return {
    name,
    tarballs,
    // The peers of @tidings/di are not optional, so npm would install them.
    tarballsWithoutPeers: tarballs.filter((tarball) => !tarball.endsWith(`tidings-di-${version}.tgz`)),
    spell,
    /** The source of a fixture, with its imports spelt for this layout. */
    fixture: (file) =>
      repository.read(`.ci/installs/fixtures/${file}`).replace(/(?<=')tidings[\w/]*(?=')/g, (entry) => spell(entry)),
  };
}

/** The two ways to have Tidings: the root package, or the scoped ones. */
export function layoutsIn(folder) {
  const tarball = (name) => join(folder, `${name}-${version}.tgz`);
  return [
    layout('root', [tarball('tidings')], (entry) => entry),
    layout(
      'scoped',
      scopedNames.map((name) => tarball(`tidings-${name}`)),
      (entry) => `@${entry.replace(/^tidings(?=$|\/integration)/, 'tidings/dispatcher').replace('/nest', '/di/nest')}`,
    ),
  ];
}
