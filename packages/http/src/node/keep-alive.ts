import type { NodeRequest, NodeResponse } from './exchange.js';

/** What Node's HTTP/1 objects have, and a serverless shim may lack. */
interface Http1Response {
  readonly headersSent?: boolean;
  setHeader?(name: string, value: string): unknown;
}

/**
 * `server.close()` ends only the connections that are idle at that moment. On the others a client could send requests
 * for ever, and shutdown would wait for each. So from its start, a response is the last on its connection.
 */
export class KeepAlive {
  readonly #open = new Set<Http1Response>();

  constructor(private readonly shuttingDown: AbortSignal) {
    shuttingDown.addEventListener('abort', () => this.#open.forEach(announceClose));
  }

  /** Returns a function to call when the response is over. */
  watch(request: NodeRequest, response: NodeResponse): (() => void) | undefined {
    if (request.httpVersionMajor !== 1 || (request as { upgrade?: boolean }).upgrade) return undefined;
    const watched = response as Http1Response;
    if (this.shuttingDown.aborted) announceClose(watched);
    this.#open.add(watched);
    return () => {
      this.#open.delete(watched);
      // Its headers may have gone out before the shutdown.
      if (this.shuttingDown.aborted) (request.socket as { destroySoon?(): void } | null)?.destroySoon?.();
    };
  }
}

function announceClose(response: Http1Response): void {
  if (!response.headersSent) response.setHeader?.('Connection', 'close');
}
