import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** A way to the server that can go down, or let its open connections fall silent as a failover does. */
export async function proxyTo({ onTestFinished }, url: string) {
  const { hostname, port } = new URL(url);
  const sockets = new Set<Socket>();
  const silent = new Set<Socket>();
  const sent: Buffer[] = [];
  let isDown = false;

  const server = createServer({ allowHalfOpen: true }, (client) => {
    if (isDown) return void client.destroy();
    const upstream = connect(Number(port), hostname);
    client.on('data', (data) => sent.push(data));
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (data) => silent.has(from) || to.write(data)).on('error', () => {});
      for (const ending of ['end', 'close']) from.on(ending, () => silent.has(from) || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(cut);
  onTestFinished(() => void server.close());

  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    timesSent: (text: string) => sent.filter((data) => data.includes(text)).length,
    silence() {
      for (const socket of sockets) silent.add(socket);
    },
    goDown() {
      isDown = true;
      cut();
    },
    comeBack() {
      isDown = false;
    },
  };
}
