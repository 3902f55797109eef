// Runs the built package on each runtime, and holds the table in docs/runtimes.md to what was seen.
// Arguments narrow it to the runtimes whose names start so: node .ci/check-runtimes.mjs Bun Chromium
// Build first. It installs the runtimes itself, and uses CHROMIUM and DATABASE_URL, or else the PATH's Chromium and
// a throwaway PostgreSQL. As root on Debian, it installs either if missing.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stageApplication } from './runtimes/application.mjs';
import { chromium } from './runtimes/chromium.mjs';
import { servers } from './runtimes/servers.mjs';
import { differences, readTable } from './runtimes/table.mjs';

if (!process.env.DATABASE_URL) {
  const withPostgres = fileURLToPath(new URL('with-postgres', import.meta.url));
  process.exit(spawnSync(withPostgres, process.argv, { stdio: 'inherit' }).status ?? 1);
}

const all = [...servers, chromium];
const wanted = process.argv.slice(2);
const runtimes = all.filter(({ name }) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)));
if (runtimes.length === 0) throw new Error(`Name some of these runtimes: ${all.map(({ name }) => name).join(', ')}.`);

const table = readTable(readFileSync(new URL('../docs/runtimes.md', import.meta.url), 'utf8'));
const columns = [...table.keys()].join(', ');
if (columns !== all.map(({ name }) => name).join(', ')) {
  throw new Error(`The columns in docs/runtimes.md are not the runtimes that are run: ${columns}.`);
}

const folder = mkdtempSync(join(tmpdir(), 'tidings-runtimes-'));
try {
  stageApplication(folder);
  for (const { name, run } of runtimes) {
    const { version, results } = await run(folder);
    const failures = results.filter(({ error }) => error).map(({ row, check, error }) => `${row}: ${check}\n${error}`);
    console.log(`${name} (${version}): ${results.length - failures.length} of ${results.length} checks pass.`);
    for (const problem of [...failures, ...differences(table.get(name), results)]) {
      console.error(`  ✗ ${problem.replaceAll('\n', '\n    ')}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
