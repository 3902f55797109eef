import { TidingsError } from '../errors/tidings-error.js';

type AsyncHooks = Partial<typeof import('node:async_hooks')>;

// Looked up rather than imported, so that the same file loads in a browser. Some edge runtimes have a global instead.
const { AsyncLocalStorage, AsyncResource }: AsyncHooks =
  globalThis.process?.getBuiltinModule?.('node:async_hooks') ?? (globalThis as AsyncHooks);

interface Binding {
  readonly owner: object;
  readonly value: unknown;
}

// One storage for all dispatchers: before Node 24, each one in use slows every promise in the process, for good.
const storage = AsyncLocalStorage && new AsyncLocalStorage<readonly Binding[]>();

/** A value that follows the calls made under `run`, across `await`. Without AsyncLocalStorage it is never set. */
export class Ambient<Value> {
  get(): Value | undefined {
    return storage?.getStore()?.find(({ owner }) => owner === this)?.value as Value | undefined;
  }

  run<Result>(value: Value, work: () => Result): Result {
    if (!storage) return work();
    const others = storage.getStore()?.filter(({ owner }) => owner !== this) ?? [];
    return storage.run([...others, { owner: this, value }], work);
  }
}

export function requireAmbient(method: string): void {
  if (storage) return;
  throw new TidingsError(
    'TIDINGS_NO_ASYNC_CONTEXT',
    `${method} needs AsyncLocalStorage, which this runtime lacks. Use Node 20.16 or later, Bun or Deno.`,
  );
}

/** Runs work with the values that every AsyncLocalStorage, the user's too, had when it was captured. */
export type Resume = <Result>(work: () => Result) => Result;

export function captureContext(): Resume {
  // `snapshot` does the same, at many times the cost on Node 20.
  if (!AsyncResource) return AsyncLocalStorage?.snapshot?.() ?? ((work) => work());
  const resource = new AsyncResource('tidings');
  // A copy for each use: before Node 24, `enterWith` writes to the resource that it runs in.
  return (work) => resource.runInAsyncScope(() => new AsyncResource('tidings').runInAsyncScope(work));
}
