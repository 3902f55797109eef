import { connect } from 'node:net';

/**
 * One keep-alive connection, opened again after a hang-up. It reads only responses with a Content-Length: node:http's
 * client costs about as much as the server does, and would hide the difference that is being measured.
 */
class Connection {
  #port;
  #socket;
  #received = '';
  #waiting;

  constructor(port) {
    this.#port = port;
  }

  /** Resolves with the status, once the whole response is in. */
  send(path, body) {
    return this.#exchange(path, body, (received) => {
      const headEnd = received.indexOf('\r\n\r\n');
      return headEnd >= 0 && received.length >= headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1]);
    });
  }

  async hangUpBeforeResponse(path, body) {
    await new Promise((resolve, reject) => {
      this.#waiting = { isEnough: () => false, reject };
      this.#open().write(format(path, body), (error) => (error ? reject(error) : resolve()));
    });
    this.close();
  }

  async hangUpDuringResponse(path, body) {
    await this.#exchange(path, body, () => true);
    this.close();
  }

  close() {
    this.#socket?.removeAllListeners('close').destroy();
    this.#socket = undefined;
  }

  #exchange(path, body, isEnough) {
    return new Promise((resolve, reject) => {
      this.#received = '';
      this.#waiting = { isEnough, resolve, reject };
      this.#open().write(format(path, body));
    });
  }

  #open() {
    this.#socket ??= connect({ host: '127.0.0.1', port: this.#port, noDelay: true })
      .on('data', (chunk) => {
        this.#received += chunk.latin1Slice();
        if (this.#waiting.isEnough(this.#received)) this.#waiting.resolve(Number(this.#received.slice(9, 12)));
      })
      .on('error', (error) => this.#waiting.reject(error))
      .on('close', () => this.#waiting.reject(new Error('The server closed a connection.')));
    return this.#socket;
  }
}

function format(path, body) {
  if (body === undefined) return `GET ${path} HTTP/1.1\r\nHost: shop\r\n\r\n`;
  const json = JSON.stringify(body);
  const headers = `Host: shop\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(json)}`;
  return `POST ${path} HTTP/1.1\r\n${headers}\r\n\r\n${json}`;
}

/** Calls `request(connection, index)` so many times, one at a time on each connection. */
export async function load({ port, connections, requests }, request) {
  let next = 0;
  const work = async () => {
    const connection = new Connection(port);
    try {
      while (next < requests) await request(connection, next++);
    } finally {
      connection.close();
    }
  };
  await Promise.all(Array.from({ length: connections }, work));
}

export function expectStatus(expected, status) {
  if (status !== expected) throw new Error(`The server answered ${status} where ${expected} was due.`);
}
