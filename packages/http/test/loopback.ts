import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import type { AddressInfo, Server, Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Starts the server for the length of one test, with a client that keeps a single connection to it. */
export async function loopback(server: Server, protocol: 1 | 2 = 1) {
  const sockets: Socket[] = [];
  server.on('connection', (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  let session: http2.ClientHttp2Session | undefined;
  onTestFinished(() => {
    agent.destroy();
    session?.destroy();
    for (const socket of sockets) socket.destroy();
    server.close();
  });

  /** Sends the head of a request, and leaves its body, if it has one, to the test. */
  function open(path: string, method = 'GET', hasBody = method === 'POST') {
    const headers = method === 'POST' ? { 'content-type': 'application/json' } : {};
    const framing = hasBody ? { 'transfer-encoding': 'chunked' } : {};
    if (protocol === 2) session ??= http2.connect(`http://127.0.0.1:${port}`).on('error', () => {});
    const request = session
      ? session.request({ ':path': path, ':method': method, ...headers }, { endStream: !hasBody })
      : http.request({ host: '127.0.0.1', port, path, method, headers: { ...headers, ...framing }, agent });
    request.on('error', () => {});
    if (!hasBody) request.end();
    const head = new Promise<{ status: number; body: Readable }>((resolve) =>
      request.on('response', (response) =>
        resolve(
          session
            ? { status: response[':status'], body: request as Readable }
            : { status: response.statusCode, body: response.on('error', () => {}) },
        ),
      ),
    );
    const whole = async () => {
      const { status, body } = await head;
      return { status, body: await text(body) };
    };
    return { request, head, whole };
  }

  return {
    server,
    port,
    sockets,
    open,
    send: (path: string, method?: string) => open(path, method).whole(),
    /** Resolves when the server has seen the connection go. */
    async hangUp() {
      const closed = sockets.map((socket) => new Promise((resolve) => socket.once('close', resolve)));
      agent.destroy();
      session?.destroy();
      await Promise.all(closed);
    },
  };
}
