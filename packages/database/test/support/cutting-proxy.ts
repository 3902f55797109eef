import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/**
 * A way to the server that cuts one connection at its next COMMIT: before the server gets it, or before its answer is back.
 *
 * @param marker Only a connection that has sent this text is cut, since background work commits on others.
 */
export async function cuttingProxy(url: string, marker = '') {
  const { hostname, port } = new URL(url);
  const sockets = new Set<Socket>();
  let plan: { when: 'before' | 'after'; staysDown: boolean } | undefined;
  let down = false;

  const server = createServer((client) => {
    if (down) return void client.destroy();
    const upstream = connect(Number(port), hostname);
    let awaitsAnswer = false;
    let isMarked = false;
    const cut = () => {
      down = plan?.staysDown ?? down;
      plan = undefined;
      for (const socket of down ? sockets : [client, upstream]) socket.destroy();
    };
    for (const socket of [client, upstream]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => {}).on('close', () => [client.destroy(), upstream.destroy()]);
    }
    client.on('data', (data) => {
      const text = data.toString('latin1');
      isMarked ||= text.includes(marker);
      const isCommit = plan && isMarked && /commit(?!ted)/i.test(text);
      if (isCommit && plan.when === 'before') return cut();
      awaitsAnswer ||= !!isCommit;
      upstream.write(data);
    });
    upstream.on('data', (data) => {
      // PostgreSQL names the command in its answer. What comes earlier belongs to a statement that is only being prepared.
      const isAnswer = awaitsAnswer && (!url.startsWith('postgres') || data.includes('COMMIT'));
      if (isAnswer) cut();
      else client.write(data);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    cutAtCommit(when: 'before' | 'after', { staysDown = false } = {}) {
      plan = { when, staysDown };
    },
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
