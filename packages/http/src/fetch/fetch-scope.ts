import type { Dispatcher, ResponseScope } from '@tidings/dispatcher';
import { countdown } from './countdown.js';
import { watchBody } from './watch-body.js';

// A runtime starts to read at once. A body that is left alone this long was dropped, by a middleware or by a test.
const UNREAD_BODY_MS = 1000;

const identities = new WeakMap<Request, { readonly dispatchers: WeakSet<Dispatcher> }>();

/** What stands for the request, for all dispatchers. A test may send one `Request` again, which makes it a new one. */
function identityOf(request: Request, events: Dispatcher): object {
  const known = identities.get(request);
  const identity = known && !known.dispatchers.has(events) ? known : { dispatchers: new WeakSet() };
  identity.dispatchers.add(events);
  identities.set(request, identity);
  return identity;
}

/** The response scope of one request on a runtime that shows no socket. */
export class FetchScope {
  static readonly #open = new WeakMap<Dispatcher, WeakMap<Request, FetchScope>>();

  /** The request's scope, if an adapter further out is still handling it. */
  static of(events: Dispatcher, request: Request): FetchScope | undefined {
    const scope = FetchScope.#open.get(events)?.get(request);
    return scope && !scope.#handled ? scope : undefined;
  }

  /** Resolves when the handler has settled, the response has ended, and all the work that they caused is done. */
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
    this.#scope = events.responseScope({ request: identityOf(request, events) });
    FetchScope.#open.set(events, (FetchScope.#open.get(events) ?? new WeakMap()).set(request, this));
    // After a hang-up the handler is the later of the two.
    const ended = new Promise<void>((resolve) => {
      this.#resolve = resolve;
    });
    this.done = ended.then(this.#scope.drain);
  }

  /** For an adapter that is mounted again. */
  resume<Result>(handler: () => Result): Result {
    return this.#scope.run(handler);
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
    this.#scope.run(() => countdown(this.#events, 0, this.#scope.finish));
    this.#stopWaitingForReader?.();
    if (this.#handled) this.#resolve();
  };
}
