import { type Connection, callbacksOnLoss } from './connection.js';

/** What is used of a node:http or node:http2 request. */
export interface NodeRequest {
  readonly httpVersionMajor: number;
  readonly socket: Connection | null;
  on(event: 'newListener', listener: () => void): unknown;
  emit(event: string | symbol, ...args: unknown[]): boolean;
}

/** What is used of a node:http or node:http2 response. */
export interface NodeResponse {
  readonly destroyed?: boolean;
  readonly writableEnded: boolean;
  readonly writableFinished: boolean;
  readonly socket: Connection | null | undefined;
  prependListener(event: 'finish' | 'close', listener: () => void): unknown;
}

/** Calls back once: when the last byte is written or the client has gone, or now if that has already happened. */
export function whenOver(request: NodeRequest, response: NodeResponse, callback: () => unknown): void {
  const connection = connectionOf(request, response);
  // Over HTTP/2, the response to HEAD is `writableFinished` from the start.
  const sent = response.writableEnded && response.writableFinished;
  if (sent || response.destroyed || connection?.destroyed) return void callback();

  // Serverless shims have a plain object for a socket, and emit 'finish' but never 'close'.
  const onLoss = connection?.prependListener ? callbacksOnLoss(connection, request.socket ?? connection) : [];
  let over = false;
  const end = (): void => {
    if (over) return;
    over = true;
    const index = onLoss.indexOf(end);
    if (index >= 0) onLoss.splice(index, 1);
    callback();
  };
  onLoss.push(end);
  // Ahead of Node's own listener, so that its tidying up of the request is no longer the scope's concern.
  response.prependListener('finish', end);
  if (!connection?.prependListener) response.prependListener('close', end);
  else if (request.httpVersionMajor === 2) whenStreamSent(connection, request, end);
  else if ((request as { upgrade?: boolean }).upgrade) whenUpgraded(connection, end);
}

/** An HTTP/2 response emits 'finish' only when its stream closes, which an upload that nobody reads puts off. */
function whenStreamSent(stream: Connection, request: NodeRequest, callback: () => void): void {
  // The stream of a HEAD request is finished from the start, and has no upload.
  if ((request as { method?: string }).method === 'HEAD') return;
  (stream as unknown as NodeResponse).prependListener('finish', callback);
}

/** A WebSocket library writes its 101 straight to the socket, and the response never finishes. */
function whenUpgraded(connection: Connection, callback: () => void): void {
  const socket = connection as unknown as { write(chunk: unknown, ...rest: unknown[]): boolean };
  const { write } = socket;
  socket.write = (chunk, ...rest) => {
    socket.write = write;
    // A turn later, so that the route's handler, which is called next, is still in the scope.
    if (String(chunk).startsWith('HTTP/1.1 101')) setImmediate(callback);
    return write.call(socket, chunk, ...rest);
  };
}

function connectionOf(request: NodeRequest, response: NodeResponse): Connection | null | undefined {
  const stream = request.httpVersionMajor === 2 ? (request as { stream?: Connection }).stream : undefined;
  // A request that a failed pipeline has destroyed no longer knows its socket.
  return stream ?? request.socket ?? response.socket;
}
