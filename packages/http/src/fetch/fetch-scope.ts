import type { Dispatcher, ResponseScope } from '@tidings/dispatcher';
import { countdown } from './countdown.js';
import { watchBody } from './watch-body.js';

// A runtime starts to read at once. A body that is left alone this long was dropped, by a middleware or by a test.
const UNREAD_BODY_MS = 1000;

/** The response scope of one request on a runtime that shows no socket. */
export class FetchScope {
  static readonly #opened = new WeakMap<object, FetchScope>();

  /** The scope around the calling code, if it was opened for this same request. */
  static around(events: Dispatcher, request: Request): FetchScope | undefined {
    const { response } = events.surroundings();
    const scope = response && FetchScope.#opened.get(response);
    return scope && scope.#request === request ? scope : undefined;
  }

  /** Resolves when the handler has settled and the response has ended. After a hang-up the handler is the later. */
  readonly done: Promise<void>;
  readonly #events: Dispatcher;
  readonly #request: Request;
  readonly #scope: ResponseScope;
  #resolve!: () => void;
  #handled = false;
  #ended = false;
  #stopWaitingForReader: (() => void) | undefined;

  constructor(events: Dispatcher, request: Request) {
    this.#events = events;
    this.#request = request;
    this.#scope = events.responseScope();
    FetchScope.#opened.set(this.#scope.run(() => events.surroundings().response) as object, this);
    this.done = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  async respond(handler: () => Response | PromiseLike<Response>): Promise<Response> {
    const { signal } = this.#request;
    if (signal.aborted) this.#end();
    else signal.addEventListener('abort', this.#end);
    try {
      return this.#follow(await this.#scope.run(async () => handler()));
    } catch (error) {
      this.#end();
      throw error;
    } finally {
      this.#handled = true;
      if (this.#ended) this.#resolve();
    }
  }

  #follow(response: Response): Response {
    // Whatever cannot be sent (no response, a locked body) is left as it is, for the runtime to complain about.
    const body = this.#ended || this.#request.method === 'HEAD' ? null : response?.body;
    if (!body || body.locked || response.bodyUsed) {
      this.#end();
      return response;
    }
    const onRead = countdown(this.#events, UNREAD_BODY_MS, this.#end);
    this.#stopWaitingForReader = onRead;
    // A new response, since a body cannot be replaced and the headers may be immutable.
    const watched = new Response(watchBody(body, { run: this.#scope.run, onRead, onEnd: this.#end }), response);
    // Bun types a string only as it sends it, and a stream not at all. A browser might take untyped text for HTML.
    if ('Bun' in globalThis && !watched.headers.has('content-type')) {
      watched.headers.set('content-type', 'text/plain;charset=utf-8');
    }
    return watched;
  }

  readonly #end = (): void => {
    if (this.#ended) return;
    this.#ended = true;
    this.#request.signal.removeEventListener('abort', this.#end);
    // A turn later, so that the runtime writes what it has just been given before a listener takes the thread.
    countdown(this.#events, 0, this.#scope.finish);
    this.#stopWaitingForReader?.();
    if (this.#handled) this.#resolve();
  };
}
