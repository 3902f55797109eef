import assert from 'node:assert/strict';

const UNSUPPORTED = ['zod@3.22.4', 'vitest@5', 'pg-boss@10', 'pg@8.11.0', 'tsyringe@3'];

/** npm refuses to install beside an optional peer that is out of range, even one that Tidings would never load. */
export async function checkBesideOtherVersions({ tarballsWithoutPeers, fixture }, project) {
  await project.install('--save-exact', ...UNSUPPORTED);
  await project.install(...tarballsWithoutPeers);
  for (const file of ['wiring.mjs', 'bare.mjs']) project.write(file, fixture(file));
  assert.equal(await project.run('node', 'bare.mjs'), 'receipt for A-1\nTIDINGS_PEER_TOO_OLD\n');
}
