import type { AsyncLocalStorage } from 'node:async_hooks';
import { TidingsError } from '@tidings/dispatcher';

type AsyncHooks = Partial<typeof import('node:async_hooks')>;

/** A value that follows the calls made under `run`, across `await`. It costs nothing before the first `run`. */
export class Ambient<Value> {
  #storage: AsyncLocalStorage<Value> | undefined;

  get(): Value | undefined {
    return this.#storage?.getStore();
  }

  run<Result>(value: Value, work: () => Result): Result {
    this.#storage ??= createStorage();
    return this.#storage.run(value, work);
  }
}

function createStorage<Value>(): AsyncLocalStorage<Value> {
  // Looked up rather than imported, so that the package loads in a browser. Some edge runtimes have a global instead.
  const hooks: AsyncHooks = globalThis.process?.getBuiltinModule?.('node:async_hooks') ?? (globalThis as AsyncHooks);
  if (hooks.AsyncLocalStorage) return new hooks.AsyncLocalStorage();
  throw new TidingsError(
    'TIDINGS_NO_ASYNC_CONTEXT',
    'withChildContainer needs AsyncLocalStorage, which this runtime lacks. Use Node 20.16 or later, Bun or Deno.',
  );
}
