import type { ResponseScope } from '@tidings/dispatcher';
import { captureFrame } from '@tidings/dispatcher/integration';
import type { NodeRequest } from './exchange.js';

type Callback = ((...args: unknown[]) => unknown) & { readonly listener?: Callback };
type Reenter = ReturnType<typeof captureFrame>;

interface Emitter {
  rawListeners(event: string | symbol): Callback[];
}

/** What one request's callbacks need, shared by the scopes of all dispatchers. */
interface Bindings {
  readonly scopes: Set<ResponseScope>;
  readonly frames: WeakMap<Callback, Reenter>;
}

const bindingsByRequest = new WeakMap<NodeRequest, Bindings>();

/**
 * Makes the request's callbacks run where they were added. Left alone, 'data' and 'end' come from the socket, whose
 * async context is older than the request. Call the result when the response is over.
 */
export function bindCallbacks(request: NodeRequest, scope: ResponseScope): () => void {
  let over = false;
  // Only when somebody listens: under Express, each property added to a request costs a share of the throughput.
  request.on('newListener', (event?: unknown, callback?: unknown) => {
    // Node adds a listener of its own to each request that has been answered.
    if (event === 'newListener' || (over && !bindingsByRequest.has(request))) return;
    const { scopes, frames } = bindingsByRequest.get(request) ?? takeOverEmit(request);
    scopes.add(scope);
    frames.set(callback as Callback, captureFrame());
  });
  return () => {
    over = true;
  };
}

function takeOverEmit(request: NodeRequest): Bindings {
  const bindings: Bindings = { scopes: new Set(), frames: new WeakMap() };
  bindingsByRequest.set(request, bindings);
  const { emit } = request;

  // The scopes put the frame right if the callback was added before the adapter, or in another request's context.
  const runAt = <Result>(callback: Callback, work: () => Result): Result => {
    const inScopes = [...bindings.scopes].reduceRight((inner, scope) => () => scope.run(inner), work);
    const reenter = bindings.frames.get(callback.listener ?? callback);
    return reenter ? reenter(inScopes) : inScopes();
  };

  request.emit = (event, ...args) => {
    const callbacks = event === 'newListener' ? [] : (request as unknown as Emitter).rawListeners(event);
    const [first] = callbacks;
    if (!first) return emit.call(request, event, ...args);
    if (callbacks.length === 1) return runAt(first, () => emit.call(request, event, ...args));
    for (const callback of callbacks) runAt(callback, () => callback.apply(request, args));
    return true;
  };
  return bindings;
}
