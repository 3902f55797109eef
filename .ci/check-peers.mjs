// Runs the tests against the oldest supported version of each peer, in a clone of the committed state.
//   .ci/with-postgres node .ci/check-peers.mjs                all of them
//   node .ci/check-peers.mjs di http                          the trials whose names start so
//   node .ci/check-peers.mjs di tsyringe@4.7.0                with another version, to see whether a floor can move
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// A trial runs the tests of its `project`, or only the `files` named. `skip` names the tests, and `dropRows` the rows
// of their tables, that use what the old library itself lacks. A version that is no floor is there to fit the others.
const TRIALS = {
  validation: {
    versions: { zod: '4.0.0', zod3: '3.24.0' },
    dropRows: /^.*\bz\.(codec|looseRecord)\(.*$/gm,
    // zod 4.0 ignores a symbol key in an object's shape, and cannot follow a circle.
    skip: /writes the key Symbol\(tag\)|closes circles keeps them \(byGetter\)/,
  },
  di: { versions: { tsyringe: '4.8.0', 'reflect-metadata': '0.1.13' } },
  nest: {
    project: 'di',
    versions: {
      '@nestjs/common': '11.2.14',
      '@nestjs/core': '11.2.14',
      '@nestjs/platform-express': '11.2.14',
      '@nestjs/platform-fastify': '11.2.8',
      '@nestjs/testing': '11.2.14',
      '@nestjs/microservices': '11.2.12',
      '@nestjs/websockets': '11.2.12',
      '@nestjs/platform-ws': '11.2.6',
      '@nestjs/graphql': '13.4.5',
      '@nestjs/apollo': '13.4.5',
      rxjs: '7.8.2',
    },
    files: ['test/nest'],
  },
  http: { versions: { express: '5.0.0', fastify: '4.29.0', '@fastify/websocket': '10.0.1', hono: '4.7.0' } },
  'http-express-4': {
    project: 'http',
    versions: { express: '4.18.2' },
    // Express 4 does not catch what an async handler throws.
    skip: /'Express' .*((handler|middleware) throws|before it threw|commits apart from the open unit)/,
  },
  inspect: {
    versions: {
      '@opentelemetry/api': '1.3.0',
      '@opentelemetry/sdk-metrics': '1.30.1',
      '@opentelemetry/sdk-trace-node': '2.0.0',
      tsx: '4.19.0',
      tsyringe: '4.8.0',
      'reflect-metadata': '0.1.13',
    },
    needsServer: true,
  },
  testing: {
    versions: { vitest: '3.2.0' },
    // Its asymmetric matchers ignore the equality testers that they are given.
    skip: /looks into what stands inside an asymmetric matcher/,
  },
  database: { versions: { pg: '8.11.0' }, needsServer: true },
  outbox: {
    versions: { pg: '8.11.0', 'pg-boss': '12.40.0', '@electric-sql/pglite': '0.6.3' },
    files: [
      'contract.test',
      'embedded.test',
      'server.test',
      'requests.test',
      'orms.test',
      'connections.test',
      'crashes.test',
      'database-restart.test',
      'database-settings.test',
      'shared-backlog.test',
      'upkeep.test',
    ],
    // Prisma's adapter needs a newer pg, and ignores a pool that is not of its own copy.
    skip: /Prisma/,
    needsServer: true,
  },
};

const words = process.argv.slice(2);
const others = Object.fromEntries(words.filter((word) => word.includes('@')).map((word) => word.split(/(?<=.)@/)));
const wanted = words.filter((word) => !word.includes('@'));
const chosen = Object.entries(TRIALS).filter(
  ([name]) => !wanted.length || wanted.some((word) => name.startsWith(word)),
);

const names = Object.keys(TRIALS);
for (const word of wanted) {
  assert.ok(
    names.some((name) => name.startsWith(word)),
    `There is no trial "${word}". Choose from: ${names.join(', ')}.`,
  );
}
for (const peer of Object.keys(others)) {
  assert.ok(
    chosen.some(([, { versions }]) => peer in versions),
    `None of these trials installs ${peer}.`,
  );
}
assert.ok(
  process.env.DATABASE_URL || !chosen.some(([, { needsServer }]) => needsServer),
  'Some of these trials need PostgreSQL. Run: .ci/with-postgres node .ci/check-peers.mjs',
);

const scratch = mkdtempSync(join(tmpdir(), 'tidings-peers-'));
const clone = join(scratch, 'clone');
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });

/** Installs beside the clone and points its links there, since pnpm would resolve the whole workspace again. */
function install(trial, versions) {
  const side = join(scratch, trial);
  mkdirSync(side);
  writeFileSync(join(side, 'package.json'), '{}');
  const specs = versions.map(([name, version]) => `${name}@${name === 'zod3' ? 'npm:zod@' : ''}${version}`);
  run(side, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', ...specs);

  const folders = [clone, ...readdirSync(join(clone, 'packages')).map((name) => join(clone, 'packages', name))];
  const restores = versions.flatMap(([name]) => {
    const links = folders.map((folder) => join(folder, 'node_modules', name)).filter(existsSync);
    assert.ok(links.length > 0, `No package uses ${name}, so the trial would prove nothing.`);
    return links.map((link) => relink(link, join(side, 'node_modules', name)));
  });
  return () => {
    for (const restore of restores) restore();
  };
}

function relink(link, target) {
  const before = readlinkSync(link);
  unlinkSync(link);
  symlinkSync(target, link);
  return () => relink(link, before);
}

function passes(name, { project = name, files = [], skip, dropRows }) {
  const tests = join(clone, 'packages', project, 'test');
  for (const file of dropRows ? readdirSync(tests).filter((file) => file.endsWith('.test.ts')) : []) {
    writeFileSync(join(tests, file), readFileSync(join(tests, file), 'utf8').replace(dropRows, ''));
  }
  const args = ['node_modules/vitest/vitest.mjs', 'run', `--project=${project}`, '--reporter=dot', ...files];
  if (skip) args.push(`--testNamePattern=^(?!.*(${skip.source}))`);
  // As under pnpm's own launcher. A generated Prisma client finds its runtime there.
  const env = { ...process.env, NODE_PATH: join(clone, 'node_modules/.pnpm/node_modules') };
  return spawnSync(process.execPath, args, { cwd: clone, env, stdio: 'inherit' }).status === 0;
}

const verdicts = [];
try {
  run(scratch, 'git', 'clone', '--quiet', fileURLToPath(new URL('..', import.meta.url)), clone);
  run(clone, 'npm', 'run', '--silent', 'setup');
  for (const [name, trial] of chosen) {
    const versions = Object.entries(trial.versions).map(([peer, version]) => [peer, others[peer] ?? version]);
    console.log(`\nTrial: ${name}`);
    const restore = install(name, versions);
    const passed = passes(name, trial);
    restore();
    if (!passed) process.exitCode = 1;
    verdicts.push(`${passed ? 'passed' : 'FAILED'}  ${name}: ${versions.map((pin) => pin.join(' ')).join(', ')}`);
  }
} finally {
  console.log(verdicts.join('\n'));
  rmSync(scratch, { recursive: true });
}
