import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** A client that connects on first use. Like any pooled one, it calls back in the async context of that first use. */
export async function pooledClient() {
  const server = createServer((socket) => socket.pipe(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const waiting: (() => unknown)[] = [];
  let socket: Socket | undefined;
  onTestFinished(() => {
    socket?.end();
    server.close();
  });

  return {
    isConnected: () => socket !== undefined,
    query(callback: () => unknown) {
      socket ??= connect((server.address() as AddressInfo).port, '127.0.0.1').on('data', (answers) => {
        for (const _ of answers) waiting.shift()?.();
      });
      waiting.push(callback);
      socket.write('?');
    },
  };
}
