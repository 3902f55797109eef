import { quantile } from '../quantile.mjs';
import { expectStatus, load } from './client.mjs';
import { withServer } from './server-process.mjs';

/** Reports what a client waits for with a slow listener, inline and after the response. Returns the faults. */
export async function latency({ samples, clients: connections, warmUp, listenerMs }) {
  console.log(`\nLatency with a ${listenerMs} ms listener: ${samples} requests over ${connections} connections`);
  const faults = [];
  for (const delivery of ['inline', 'afterResponse']) {
    const times = [];
    const sent = await withServer('slow-listener', { delivery }, async ({ port, ask }) => {
      const order = async (connection, milliseconds) =>
        expectStatus(201, await connection.send('/orders', { milliseconds }));
      await load({ port, connections, requests: warmUp }, (connection) => order(connection, 0));
      await load({ port, connections, requests: samples }, async (connection) => {
        const start = performance.now();
        await order(connection, listenerMs);
        times.push(performance.now() - start);
      });
      return ask('sent');
    });
    const at = (share) => `${quantile(times, share).toFixed(1)} ms`;
    console.log(`  ${delivery.padEnd(14)} median ${at(0.5)}, 99th percentile ${at(0.99)}`);
    if (sent !== warmUp + samples) faults.push(`${sent} receipts for ${warmUp + samples} orders (${delivery})`);
  }
  return faults;
}
