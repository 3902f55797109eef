import { expectStatus, load } from './client.mjs';
import { quantile } from './quantile.mjs';
import { withServer } from './server-process.mjs';

const LIMIT = 0.1;
// 'storage' only enters an AsyncLocalStorage, which shows how much of the cost is the runtime's.
const VARIANTS = { bare: 'Express alone', tidings: 'with afterResponse', storage: 'with AsyncLocalStorage only' };

/** A fresh process each time: before Node 24, one use of AsyncLocalStorage slows a process for good. */
function measure(variant, { connections, warmUp, roundRequests }) {
  return withServer('hello', { variant }, async ({ port }) => {
    const get = async (connection) => expectStatus(200, await connection.send('/orders/1'));
    await load({ port, connections, requests: warmUp }, get);
    const start = performance.now();
    await load({ port, connections, requests: roundRequests }, get);
    return roundRequests / ((performance.now() - start) / 1000);
  });
}

/** Reports Express's requests a second with and without the middleware, on a route that dispatches nothing. */
export async function throughput(options) {
  const { rounds, roundRequests, connections } = options;
  console.log(`\nThroughput: ${rounds} rounds of ${roundRequests} requests over ${connections} connections`);
  const names = Object.keys(VARIANTS);
  const rates = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // The order alternates, so that a machine that warms up or slows down favours nobody.
    for (const name of round % 2 ? names.toReversed() : names) rates[name].push(await measure(name, options));
  }

  const ratiosOf = (name) => rates[name].map((rate, round) => rate / rates.bare[round]);
  for (const [name, label] of Object.entries(VARIANTS)) {
    const at = (share) => quantile(ratiosOf(name), share).toFixed(3);
    const ratio = `, ratio ${at(0.5)} (quartiles ${at(0.25)} to ${at(0.75)}, range ${at(0)} to ${at(1)})`;
    const rate = Math.round(quantile(rates[name], 0.5));
    console.log(`  ${label.padEnd(28)} median ${rate} requests/s${name === 'bare' ? '' : ratio}`);
  }
  const cost = 1 - quantile(ratiosOf('tidings'), 0.5);
  const verdict = cost < LIMIT ? 'under' : 'OVER';
  console.log(`  The middleware costs ${(cost * 100).toFixed(1)}%: ${verdict} the limit of ${LIMIT * 100}%.`);
}
