import { quantile } from '../quantile.mjs';
import { expectStatus, load } from './client.mjs';
import { withServer } from './server-process.mjs';

const LIMIT = 0.1;
// 'storage' only enters an AsyncLocalStorage, which shows how much of the cost is the runtime's.
const VARIANTS = { bare: 'Express alone', tidings: 'with afterResponse', storage: 'with AsyncLocalStorage only' };

const get = async (connection) => expectStatus(200, await connection.send('/orders/1'));

/** Each variant has a process of its own: before Node 24, one use of AsyncLocalStorage slows a process for good. */
function withServers([variant, ...others], use, ports = {}) {
  if (!variant) return use(ports);
  return withServer('hello', { variant }, ({ port }) => withServers(others, use, { ...ports, [variant]: port }));
}

/** Reports Express's requests a second with and without the middleware, on a route that dispatches nothing. */
export async function throughput({ starts, rounds, roundRequests, connections, warmUp }) {
  console.log(
    `\nThroughput: ${starts} starts, each with ${rounds} rounds of ${roundRequests} requests over ${connections} connections`,
  );
  const names = Object.keys(VARIANTS);
  const rates = Object.fromEntries(names.map((name) => [name, []]));
  // Short rounds close together, so that a machine whose speed drifts favours nobody; several starts, since no two
  // processes are optimised quite alike.
  const compare = async (ports) => {
    for (const name of names) await load({ port: ports[name], connections, requests: warmUp }, get);
    for (let round = 0; round < rounds; round++) {
      for (const name of round % 2 ? names.toReversed() : names) {
        const start = performance.now();
        await load({ port: ports[name], connections, requests: roundRequests }, get);
        rates[name].push(roundRequests / ((performance.now() - start) / 1000));
      }
    }
  };
  for (let start = 0; start < starts; start++) await withServers(names, compare);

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
