import type { AsyncLocalStorage } from 'node:async_hooks';
import { TidingsError } from '../errors/tidings-error.js';

/**
 * All that Tidings knows about the running code: an immutable list, with an entry for each `Ambient` that is set. It
 * carries each dispatcher's response scope and unit of work, the chain of causes, the call that `metadata` and traces
 * follow, and what other packages add, such as child containers. It also says which request it belongs to, so that an
 * adapter can discard another request's frame: see `release/request.ts`.
 *
 * An event with only inline listeners enters no frame, except for `metadata` or `timeoutMs`, and where the loop guard
 * needs one: under a deferred listener or `onError`, or while another dispatch of the same event is waiting.
 */
export type Frame = { readonly key: object; readonly value: unknown; readonly rest: Frame } | undefined;

type AsyncHooks = Partial<typeof import('node:async_hooks')>;

// One storage for all dispatchers, packages and copies of Tidings. It is made on first use: before Node 24, each
// storage in use slows every promise in the process. The number in the key changes if the shape of a frame does.
const SHARED = Symbol.for('tidings.frames.1');
const globals = globalThis as { [SHARED]?: { storage?: AsyncLocalStorage<Frame> } };
globals[SHARED] ??= {};
const shared = globals[SHARED];
let hooks: AsyncHooks = {};

export function asyncHooks(): AsyncHooks {
  if (hooks.AsyncLocalStorage) return hooks;
  // Looked up rather than imported, so that the same file loads in a browser. Some edge runtimes have a global instead.
  const found = globalThis.process?.getBuiltinModule?.('node:async_hooks') ?? (globalThis as AsyncHooks);
  hooks = { AsyncLocalStorage: found.AsyncLocalStorage, AsyncResource: found.AsyncResource };
  return hooks;
}

export function requireAsyncContext(feature: string): void {
  if (asyncHooks().AsyncLocalStorage) return;
  const problem = `${feature} needs AsyncLocalStorage, which this runtime lacks.`;
  throw new TidingsError('TIDINGS_NO_ASYNC_CONTEXT', `${problem} Use Node 20.16 or later, Bun or Deno.`);
}

export function currentFrame(): Frame {
  return shared.storage?.getStore();
}

export function frameStorage(): AsyncLocalStorage<Frame> | undefined {
  const { AsyncLocalStorage } = asyncHooks();
  if (AsyncLocalStorage) shared.storage ??= new AsyncLocalStorage();
  return AsyncLocalStorage && shared.storage;
}

/** Without AsyncLocalStorage, the work runs in no frame. */
export function runInFrame<Result>(frame: Frame, work: () => Result): Result {
  const found = frameStorage();
  return found ? found.run(frame, work) : work();
}

/**
 * Captures the response scope, the unit of work, the chain of causes and every `Ambient`. The result re-enters them.
 */
export function captureFrame(): <Result>(work: () => Result) => Result {
  const frame = currentFrame();
  return (work) => runInFrame(frame, work);
}

/**
 * Has the calling code, and its callers, go on in the frame in which `enter` runs its work. It is for a framework's hook
 * that is given nothing to wrap.
 */
export function stayInFrame(enter: (work: () => Frame) => Frame): void {
  frameStorage()?.enterWith(enter(currentFrame));
}

function without(frame: Frame, key: object): Frame {
  if (!frame || frame.key === key) return frame?.rest;
  const rest = without(frame.rest, key);
  return rest === frame.rest ? frame : { key: frame.key, value: frame.value, rest };
}

export function valueIn(frame: Frame, key: object): unknown {
  while (frame && frame.key !== key) frame = frame.rest;
  return frame?.value;
}

export function withValue(frame: Frame, key: object, value: unknown): Frame {
  return { key, value, rest: without(frame, key) };
}

/**
 * A value in the frame that Tidings carries across `await`. Unlike another AsyncLocalStorage, it slows nothing down. A
 * deferred listener gets it as it gets the application's AsyncLocalStorage values.
 */
export class Ambient<Value> {
  constructor(
    /** What to name in the error, in a runtime that has no AsyncLocalStorage. */
    private readonly feature: string,
    /**
     * Called inside a request whose adapter finds this value set before it. With the owner `'unknown'`, the request
     * goes on with what this returns. With `'another request'`, the value is left behind whatever this returns.
     */
    readonly adopt?: (value: Value, owner: 'unknown' | 'another request') => Value,
  ) {}

  /** The value of the innermost `run` around the calling code. */
  get(): Value | undefined {
    return valueIn(currentFrame(), this) as Value | undefined;
  }

  /** Runs `work`, and all that it starts, with this value. The rest of the frame stays as it is. */
  run<Result>(value: Value, work: () => Result): Result {
    requireAsyncContext(this.feature);
    return runInFrame(withValue(currentFrame(), this, value), work);
  }
}
