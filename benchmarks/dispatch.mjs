// Measures the built package beside its peers. With --write, it also renews docs/performance.md and its chart.
//
//   npm run bench -- --node 20 --only churn    # a part
//   npm run bench -- --beside ../release       # against another checkout's build, in place of the peers
//
// - The processes take turns of 20 ms, timed by tinybench, forwards and then backwards, for 12 rounds. All are started
//   afresh 3 times. A ratio is of two times from one round.
// - A peer is left out of a workload that it cannot do: tapable has no unsubscribe, and emittery no synchronous dispatch.
// - Every listener is compiled from a source of its own, reads one of 4,096 payloads, and adds to a checksum that is
//   verified after every turn.
// - With spans, both sides make eight with OpenTelemetry's SDK, and export none. With `metadata`, the side by hand keeps
//   none.
// - Growth compares one large case with ten small ones side by side, so that both fill the caches alike. Its `dispatch`
//   is each event's first, which works out the order. Teardown is in random order. The queued deliveries are for one
//   background listener with `concurrency: 10`, timed until `drain` resolves.
// - A subscription's bytes include its unsubscribe function and its share of the routes, but not the listener.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installNode } from '../.ci/support/node.mjs';
import { chart } from './dispatch/chart.mjs';
import { compare } from './dispatch/compare.mjs';
import { missedLimits, report } from './dispatch/report.mjs';
import { WORKLOADS } from './dispatch/workloads.mjs';

const { values: options } = parseArgs({
  options: {
    node: { type: 'string', multiple: true, default: ['20', '24'] },
    only: { type: 'string', multiple: true, default: Object.keys(WORKLOADS) },
    starts: { type: 'string', default: '3' },
    beside: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const starts = Number(options.starts);
if (
  !(starts >= 1) ||
  (options.beside && options.write) ||
  options.only.some((workload) => !Object.hasOwn(WORKLOADS, workload))
) {
  console.error(
    `Usage: npm run bench -- [--node MAJOR]... [--only ${Object.keys(WORKLOADS).join('|')}]... [--starts N] [--beside CHECKOUT | --write]`,
  );
  process.exit(2);
}

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const runs = [];
for (const major of options.node) {
  const isThis = process.versions.node.startsWith(`${major}.`);
  const node = isThis ? process.execPath : installNode(major);
  const version = output(node, '-p', 'process.versions.node');
  const rows = [];
  for (const workload of options.only) {
    console.error(`Node ${version}: ${WORKLOADS[workload].title}`);
    rows.push(
      ...(await compare(node, workload, { starts, rounds: 12, beside: options.beside && resolve(options.beside) })),
    );
  }
  const growth = JSON.parse(output(node, '--expose-gc', here('dispatch/growth.mjs')));
  runs.push({ version, rows, ...growth });
}

const results = report(runs, `${availableParallelism()} cores (${cpus()[0]?.model})`);
console.log(results);
for (const line of runs.flatMap(missedLimits)) console.error(line);

if (options.write) {
  const page = here('../docs/performance.md');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=<!-- results -->\n).*(?=<!-- \/results -->)/s, () => `\n${results}\n`),
  );
  writeFileSync(here('../docs/images/performance.svg'), chart(runs));
}
