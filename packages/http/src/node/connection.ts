interface Closable {
  prependListener(event: 'close', listener: () => void): unknown;
}

/** What carries a response: a socket, or an HTTP/2 stream. */
export interface Connection extends Closable {
  readonly destroyed: boolean;
}

type Callbacks = (() => void)[];

const callbacksByConnection = new WeakMap<Connection, Callbacks>();
const connectionsByServer = new WeakMap<Closable, Set<Callbacks>>();

/**
 * The callbacks to run when a connection is lost; callers add and remove their own.
 * A response's own 'close' is not enough: one that is queued behind another (pipelining) never emits it.
 */
export function callbacksOnLoss(connection: Connection, socket: unknown): Callbacks {
  return callbacksByConnection.get(connection) ?? watchConnection(connection, socket);
}

function watchConnection(connection: Connection, socket: unknown): Callbacks {
  const callbacks: Callbacks = [];
  const server = (socket as { server?: Closable } | undefined)?.server;
  const connections = server && (connectionsByServer.get(server) ?? watchServer(server));
  callbacksByConnection.set(connection, callbacks);
  connections?.add(callbacks);
  connection.prependListener('close', () => {
    connections?.delete(callbacks);
    runAll(callbacks);
  });
  return callbacks;
}

// A server emits 'close' before its last sockets do. A drain that followed it would miss their scopes.
function watchServer(server: Closable): Set<Callbacks> {
  const connections = new Set<Callbacks>();
  connectionsByServer.set(server, connections);
  server.prependListener('close', () => connections.forEach(runAll));
  return connections;
}

function runAll(callbacks: Callbacks): void {
  for (const callback of callbacks.splice(0)) callback();
}
