import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { sql } from './open-app.js';

/** BackendKeyData, which the server sends just before it is ready. */
const KEY_DATA = Buffer.from([0x4b, 0, 0, 0, 12]);

/** A way to the server that can have it end the next new connection, and sends "ready" and its last words in one chunk. */
export async function handOverRelay({ onTestFinished }, url: string) {
  const { hostname, port } = new URL(url);
  let onEnded: (() => void) | undefined;

  const server = createServer((client) => {
    const upstream = connect(Number(port), hostname);
    let held: Buffer[] | undefined;
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.pipe(upstream);
    upstream.on('close', () => client.end(Buffer.concat(held ?? [])));
    upstream.on('data', (chunk) => {
      if (held) return held.push(chunk);
      const start = chunk.indexOf(KEY_DATA);
      if (!onEnded || start < 0) return client.write(chunk);
      held = [chunk];
      client.on('close', onEnded);
      onEnded = undefined;
      void sql(url, `SELECT pg_terminate_backend(${chunk.readInt32BE(start + KEY_DATA.length)})`);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());

  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    endNextConnection: () =>
      new Promise<void>((resolve) => {
        onEnded = resolve;
      }),
  };
}
