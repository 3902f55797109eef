import { quantile } from '../quantile.mjs';
import { SIDES } from './side-process.mjs';

const LEAST_RATIO = 0.8;
const LONGEST_MEDIAN_MS = 50;

const FIGURES = {
  live: 'stored and delivered, 1 a transaction',
  store: 'stored, 100 a transaction',
  deliver: 'delivered from a backlog',
};

/** Reports events a second on both sides, and the ratio between them in each round. */
export async function compareThroughput(measure, { server, ...sizes }) {
  const { rounds, live, backlog, concurrency, producers, keys } = sizes;
  console.log(
    `\nThroughput: ${rounds} rounds of ${live} live and ${backlog} backlog events,` +
      ` ${producers} producers, concurrency ${concurrency}${keys ? `, ${keys} keys` : ''}`,
  );
  const names = Object.keys(SIDES);
  const results = [];
  // Short rounds close together, taking turns to go first, so that a machine whose speed drifts favours nobody.
  for (let round = 0; round <= rounds; round++) {
    const rates = {};
    for (const scene of ['live', 'backlog']) {
      for (const name of round % 2 ? names.toReversed() : names) {
        rates[name] = { ...rates[name], ...(await measure(name, scene, sizes)) };
      }
    }
    if (round > 0) results.push(rates);
  }

  for (const [figure, label] of Object.entries(FIGURES)) {
    const ratesOf = (name) => results.map((rates) => rates[name][figure]);
    const medians = names.map((name) => `${SIDES[name]} ${Math.round(quantile(ratesOf(name), 0.5))}/s`);
    const ratios = results.map((rates) => rates.tidings[figure] / rates['pg-boss'][figure]);
    const at = (share) => quantile(ratios, share).toFixed(2);
    const verdict = quantile(ratios, 0.5) >= LEAST_RATIO ? 'meets' : 'MISSES';
    console.log(`  ${label}: median ${medians.join(', ')}`);
    console.log(
      `    ratio ${at(0.5)} (quartiles ${at(0.25)} to ${at(0.75)}, range ${at(0)} to ${at(1)}):` +
        ` ${verdict} the goal of ${LEAST_RATIO}`,
    );
  }
  console.log(`  Each side delivered ${rounds * (live + backlog)} events, each once and equal to what was sent.`);
}

/** Reports the time from commit to listener on both sides. */
export async function compareLatency(measure, { server, ...sizes }) {
  console.log(`\nFrom sending COMMIT to the listener's start: ${sizes.samples} events, one at a time`);
  for (const [name, label] of Object.entries(SIDES)) {
    const waits = await measure(name, 'latency', sizes);
    const at = (share) => `${quantile(waits, share).toFixed(1)} ms`;
    const verdict = quantile(waits, 0.5) < LONGEST_MEDIAN_MS ? 'meets' : 'MISSES';
    const goal = name === 'tidings' ? `: ${verdict} the goal of a median under ${LONGEST_MEDIAN_MS} ms` : '';
    console.log(`  ${label.padEnd(12)} median ${at(0.5)}, 95th percentile ${at(0.95)}, longest ${at(1)}${goal}`);
  }
}
