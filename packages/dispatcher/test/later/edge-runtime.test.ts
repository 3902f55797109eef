import { AsyncLocalStorage } from 'node:async_hooks';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A dispatcher from a copy of the package that was loaded where Node's modules cannot be had. */
async function dispatcherWith(storage: unknown) {
  vi.resetModules();
  const { getBuiltinModule } = process;
  vi.spyOn(process, 'getBuiltinModule').mockImplementation((id) =>
    /async_hooks|diagnostics_channel/.test(id) ? undefined : getBuiltinModule(id),
  );
  vi.stubGlobal('AsyncLocalStorage', storage);
  // The actual module, since the traced rerun of this suite keeps a mock of it that outlives the reset.
  const { Dispatcher } = await vi.importActual<typeof import('../../src/dispatcher.js')>('../../src/dispatcher.js');
  return new Dispatcher();
}

it("with only a global AsyncLocalStorage, a deferred listener sees the user's values from its dispatch", async () => {
  const events = await dispatcherWith(AsyncLocalStorage);
  const request = new AsyncLocalStorage();
  const seen = [];
  events.on('a', () => seen.push(request.getStore()), { delivery: 'afterResponse' });
  const scope = events.responseScope();
  await scope.run(() => request.run('request 1', () => events.dispatch('a')));
  expect(seen).toEqual([]);
  await scope.finish();
  expect(seen).toEqual(['request 1']);
});

it('with one that cannot take a snapshot, a unit still holds its listeners back until it commits', async () => {
  const events = await dispatcherWith(
    Object.assign(class extends AsyncLocalStorage<unknown> {}, { snapshot: undefined }),
  );
  const listener = vi.fn();
  events.on('a', listener, { delivery: 'afterCommit' });
  await events.unitOfWork(async () => {
    await events.dispatch('a');
    expect(listener).not.toHaveBeenCalled();
  });
  expect(listener).toHaveBeenCalledOnce();
});

it('with none, deferred listeners run, and units and scopes say what is missing', async () => {
  const events = await dispatcherWith(undefined);
  const listener = vi.fn();
  events.on('a', listener, { delivery: 'afterCommit' });
  await events.dispatch('a');
  expect(listener).toHaveBeenCalledOnce();
  await expect(events.unitOfWork(listener)).rejects.toMatchObject({
    code: 'TIDINGS_NO_ASYNC_CONTEXT',
    message: expect.stringMatching(/unitOfWork.*AsyncLocalStorage/),
  });
  expect(() => events.responseScope()).toThrow(/responseScope.*AsyncLocalStorage/);
});

it("where enterWith is not implemented, a deferred listener still gets the user's values, outside its unit", async () => {
  vi.spyOn(AsyncLocalStorage.prototype, 'enterWith').mockImplementation(() => expect.unreachable());
  vi.resetModules();
  const { Dispatcher } = await vi.importActual<typeof import('../../src/dispatcher.js')>('../../src/dispatcher.js');
  const events = new Dispatcher();
  const request = new AsyncLocalStorage();
  const seen = [];
  events.on('a', () => seen.push(request.getStore(), events.surroundings().unit), { delivery: 'afterCommit' });
  await request.run('request', () => events.unitOfWork(() => request.run('transaction', () => events.dispatch('a'))));
  expect(seen).toEqual(['request', undefined]);
});
