import { AsyncLocalStorage } from 'node:async_hooks';
import { Dispatcher } from 'tidings';
import { expect, it, vi } from 'vitest';
import { fakeOutbox } from '../src/index.js';

function withListener(listener) {
  const events = new Dispatcher({ onError() {} });
  events.on('order.placed', listener, { name: 'receipt', delivery: 'durable', retry: { attempts: 2 } });
  return events;
}

it('gives each job the context that was captured at its dispatch', async () => {
  const tenant = new AsyncLocalStorage();
  const seen = [];
  const events = withListener(() => void seen.push(tenant.getStore()));
  using outbox = fakeOutbox(events, { capture: () => tenant.getStore(), restore: (id, run) => tenant.run(id, run) });
  for (const id of ['north', 'south']) await tenant.run(id, () => events.dispatch('order.placed'));
  await outbox.run();
  expect(seen).toEqual(['north', 'south']);
});

it('fails an attempt whose restore does not call run', async () => {
  const listener = vi.fn();
  const events = withListener(listener);
  using outbox = fakeOutbox(events, { restore() {} });
  await events.dispatch('order.placed');
  await expect(outbox.run()).rejects.toMatchObject({ code: 'TIDINGS_RESTORE_SKIPPED' });
  expect(listener).not.toHaveBeenCalled();
});

it("fails an attempt whose restore swallows the listener's error", async () => {
  const error = new Error('no mail');
  const events = withListener(() => Promise.reject(error));
  using outbox = fakeOutbox(events, { restore: (_, run) => run().catch(() => {}) });
  await events.dispatch('order.placed');
  await expect(outbox.run()).rejects.toBe(error);
  expect(outbox.failed()).toMatchObject([{ attempts: 2 }]);
});

it('refuses an asynchronous capture, as the real outbox does', async () => {
  const events = withListener(() => {});
  using outbox = fakeOutbox(events, { capture: async () => 'north' });
  await expect(events.dispatch('order.placed')).rejects.toThrow('capture must be synchronous');
  expect(outbox.waiting()).toEqual([]);
});
