// Measures the built package beside its peers. With --write, it also renews docs/performance.md and its chart.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chart } from './dispatch/chart.mjs';
import { compare } from './dispatch/compare.mjs';
import { report } from './dispatch/report.mjs';
import { WORKLOADS } from './dispatch/workloads.mjs';

const { values: options } = parseArgs({
  options: {
    node: { type: 'string', multiple: true, default: ['20', '24'] },
    only: { type: 'string', multiple: true, default: Object.keys(WORKLOADS) },
    starts: { type: 'string', default: '3' },
    write: { type: 'boolean' },
  },
});
const starts = Number(options.starts);
if (!(starts >= 1) || options.only.some((workload) => !Object.hasOwn(WORKLOADS, workload))) {
  console.error(
    `Usage: npm run bench -- [--node MAJOR]... [--only ${Object.keys(WORKLOADS).join('|')}]... [--starts N] [--write]`,
  );
  process.exit(2);
}

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const runs = [];
for (const major of options.node) {
  const isThis = process.versions.node.startsWith(`${major}.`);
  const node = isThis ? process.execPath : output('npx', '--yes', `node@${major}`, '-p', 'process.execPath');
  const version = output(node, '-p', 'process.versions.node');
  const rows = [];
  for (const workload of options.only) {
    console.error(`Node ${version}: ${WORKLOADS[workload].title}`);
    rows.push(...(await compare(node, workload, { starts, rounds: 12 })));
  }
  runs.push({ version, rows, ...JSON.parse(output(node, '--expose-gc', here('dispatch/growth.mjs'))) });
}

const results = report(runs, `${availableParallelism()} cores (${cpus()[0]?.model})`);
console.log(results);

if (options.write) {
  const page = here('../docs/performance.md');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=<!-- results -->\n).*(?=<!-- \/results -->)/s, () => `\n${results}\n`),
  );
  writeFileSync(here('../docs/images/performance.svg'), chart(runs));
}
