// Installs the committed state of this repository into empty projects, from tarballs and from git, and uses it there.
//   .ci/with-postgres .ci/with-redis node .ci/check-install.mjs everything
//   node .ci/check-install.mjs --tarballs /tmp/packed scoped    the checks with "scoped" in their name, on the
//                                                               tarballs in that folder; packs them if it is missing
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkBullMq } from './installs/bullmq.mjs';
import { checkFromGit } from './installs/from-git.mjs';
import { checkGuide } from './installs/guide.mjs';
import { layoutsIn } from './installs/layouts.mjs';
import { checkMoving } from './installs/moving.mjs';
import { checkInNest } from './installs/nest.mjs';
import { checkNestService } from './installs/nest-service.mjs';
import { checkOnNewestTools } from './installs/newest-tools.mjs';
import { checkBesideOtherVersions } from './installs/other-versions.mjs';
import { pack } from './installs/pack.mjs';
import { Project } from './installs/project.mjs';
import { checkRunners } from './installs/runners.mjs';
import { checkTarballs } from './installs/tarballs.mjs';
import { checkTypes } from './installs/types.mjs';
import { checkWithPeers } from './installs/with-peers.mjs';
import { checkWithoutPeers } from './installs/without-peers.mjs';

const { values, positionals } = parseArgs({ options: { tarballs: { type: 'string' } }, allowPositionals: true });
const scratch = mkdtempSync(join(tmpdir(), 'tidings-install-'));
const tarballs = resolve(values.tarballs ?? join(scratch, 'tarballs'));

let packing;

function packOnce() {
  if (!existsSync(tarballs)) {
    mkdirSync(tarballs, { recursive: true });
    packing = pack(scratch, tarballs);
  }
  return packing;
}

const ON_EACH_LAYOUT = {
  'tarballs are clean': checkTarballs,
  'without peers': checkWithoutPeers,
  'with peers': checkWithPeers,
  'types of classes and names': checkTypes,
  'in Nest': checkInNest,
  'beside other versions of the peers': checkBesideOtherVersions,
};

function onTarballs(name, check, layout) {
  return {
    name,
    async run(project) {
      await packOnce();
      await check(layout, project);
    },
  };
}

const layouts = layoutsIn(tarballs);
const [rootLayout] = layouts;
const checks = [
  { name: 'from git', run: checkFromGit },
  onTarballs('the guide', checkGuide, rootLayout),
  onTarballs('moving a service', checkMoving, rootLayout),
  onTarballs('the BullMQ recipe', checkBullMq, rootLayout),
  onTarballs('on the newest tools', checkOnNewestTools, rootLayout),
  onTarballs('the Nest service', checkNestService, rootLayout),
  onTarballs('under vitest, Jest and swc', checkRunners, rootLayout),
  ...layouts.flatMap((layout) =>
    Object.entries(ON_EACH_LAYOUT).map(([name, check]) => onTarballs(`${layout.name}: ${name}`, check, layout)),
  ),
].filter(({ name }) => positionals.every((word) => name.includes(word)));

async function workThrough(queue) {
  for (const [index, { name, run }] of queue) {
    try {
      await run(Project.empty(join(scratch, `project-${index}`)));
      console.log(`passed  ${name}`);
    } catch (error) {
      console.error(`FAILED  ${name}\n${error.stack}`);
      process.exitCode = 1;
    }
  }
}

try {
  assert.ok(checks.length > 0, `No check has "${positionals.join('" and "')}" in its name.`);
  // Two at a time, so that the build for the git install overlaps the build for the tarballs.
  const queue = checks.entries();
  await Promise.all([workThrough(queue), workThrough(queue)]);
} finally {
  rmSync(scratch, { recursive: true });
}
