import { Duplex } from 'node:stream';

const READY_AND_IDLE = Buffer.from('Z\0\0\0\x05I');

/**
 * Sockets for pg that lead to a PGlite in this process, so that each ORM runs on its usual driver with no server.
 * PGlite has one session: a socket keeps it until its transaction has ended.
 */
export function socketsTo(pglite) {
  let queue = Promise.resolve();
  function takeSession() {
    const before = queue;
    let release: () => void;
    queue = new Promise((resolve) => {
      release = resolve;
    });
    return before.then(() => release);
  }

  return () => {
    let unsent: Buffer[] = [];
    let release: (() => void) | undefined;
    const socket = new Duplex({
      read() {},
      async write(message, _encoding, done) {
        // pg writes one message at a time. Only Query, Sync and the untyped first message call for an answer.
        const type = String.fromCharCode(message[0]);
        if (type === 'X') return done();
        unsent.push(message);
        if (!'QS\0'.includes(type)) return done();

        const request = Buffer.concat(unsent);
        unsent = [];
        release ??= await takeSession();
        const answer = Buffer.from(await pglite.execProtocolRaw(request));
        if (answer.subarray(-READY_AND_IDLE.length).equals(READY_AND_IDLE)) {
          release();
          release = undefined;
        }
        socket.push(answer);
        done();
      },
      final(done) {
        done();
        socket.destroy();
      },
    });
    const ignore = () => {};
    const connect = () => process.nextTick(() => socket.emit('connect'));
    return Object.assign(socket, { connect, setNoDelay: ignore, ref: ignore, unref: ignore });
  };
}
