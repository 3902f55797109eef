import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { respondInScope } from '../src/index.js';
import { gate, receipts } from './receipts.js';

const get = (init?: RequestInit) => new Request('http://localhost/', init);
const bytes = (text: string) => new TextEncoder().encode(text);

function runtime() {
  const waits: Promise<unknown>[] = [];
  return { waitUntil: (work: Promise<unknown>) => void waits.push(work), stopped: () => Promise.all(waits) };
}

function fakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test.each([
  ['a body', () => new Response('ok')],
  ['no body', () => Response.redirect('http://localhost/next', 302)],
])('starts no listener until the runtime has had a turn with a response that has %s', async (_what, create) => {
  const shop = receipts();
  const context = runtime();

  await (await respondInScope(shop.events, get(), () => shop.order('a').then(create), context)).text();
  expect(shop.sent).toEqual([]);
  await context.stopped();
  expect(shop.sent).toEqual(['a']);
});

test('keeps the runtime alive for what is dispatched after a hang-up', async () => {
  const shop = receipts();
  const context = runtime();
  const client = new AbortController();
  const handle = async () => {
    await shop.order('before');
    client.abort();
    await shop.delivered(1);
    await setImmediate();
    await shop.order('after');
    return new Response('ok');
  };

  void respondInScope(shop.events, get({ signal: client.signal }), handle, context);
  await context.stopped();
  expect(shop.sent).toEqual(['before', 'after']);
});

test('keeps the runtime alive for what a listener dispatches', async () => {
  const shop = receipts((id): unknown => id === 'a' && shop.order('follow-up'));
  const context = runtime();

  await respondInScope(shop.events, get(), () => shop.order('a').then(() => new Response()), context);
  await context.stopped();
  expect(shop.sent).toEqual(['a', 'follow-up']);
});

test("rejects with the handler's error, and still delivers", async () => {
  const shop = receipts();
  const context = runtime();
  const error = new Error('out of stock');
  const handle = () => {
    void shop.order('a');
    throw error;
  };

  await expect(respondInScope(shop.events, get(), handle, context)).rejects.toBe(error);
  await context.stopped();
  expect(shop.sent).toEqual(['a']);
});

test("runs a stream's pull in the scope, reads nothing ahead, and waits however slow the reader is", async () => {
  fakeTimeouts();
  const shop = receipts();
  let pulls = 0;
  const body = new ReadableStream(
    {
      async pull(controller) {
        await shop.order(`chunk ${++pulls}`);
        controller.enqueue(bytes('x'));
        if (pulls === 2) controller.close();
      },
    },
    { highWaterMark: 0 },
  );

  const reader = (
    (await respondInScope(shop.events, get(), () => new Response(body))).body as ReadableStream
  ).getReader();
  await reader.read();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([pulls, await shop.released()]).toEqual([1, []]);
  await reader.read();
  await reader.read();
  await vi.runAllTimersAsync();
  expect(shop.sent).toEqual(['chunk 1', 'chunk 2']);
});

test('gives up on a body that nobody starts to read, and leaves it readable', async () => {
  fakeTimeouts();
  const shop = receipts();
  const response = await respondInScope(shop.events, get(), () => shop.order('a').then(() => new Response('ok')));

  await vi.advanceTimersByTimeAsync(999);
  expect(shop.sent).toEqual([]);
  await vi.advanceTimersByTimeAsync(10);
  expect(shop.sent).toEqual(['a']);
  expect(await response.text()).toBe('ok');
});

test("passes a body's failure to its reader, and delivers", async () => {
  const shop = receipts();
  const error = new Error('disk failed');
  const body = new ReadableStream({ pull: (controller) => controller.error(error) }, { highWaterMark: 0 });

  const response = await respondInScope(shop.events, get(), () => shop.order('a').then(() => new Response(body)));
  await expect(response.text()).rejects.toBe(error);
  expect(await shop.released()).toEqual(['a']);
});

test('passes a cancellation to the body while a read is pending, and delivers', async () => {
  const shop = receipts();
  const cancel = vi.fn();
  const pulled = gate();
  const body = new ReadableStream({ pull: pulled.open, cancel }, { highWaterMark: 0 });
  const response = await respondInScope(shop.events, get(), () => shop.order('a').then(() => new Response(body)));

  const reader = (response.body as ReadableStream).getReader();
  void reader.read();
  await pulled.opened;
  await reader.cancel('gone');
  expect(cancel.mock.calls).toEqual([['gone']]);
  expect(await shop.released()).toEqual(['a']);
});

test('hands back a response that cannot be sent as it is, and delivers', async () => {
  const shop = receipts();
  const used = new Response('ok');
  await used.text();

  expect(await respondInScope(shop.events, get(), () => shop.order('a').then(() => used))).toBe(used);
  expect(
    await respondInScope(shop.events, get(), () => shop.order('b').then(() => undefined as never)),
  ).toBeUndefined();
  expect(await shop.released()).toEqual(['a', 'b']);
});

test('sends an untyped body as plain text on Bun only, and keeps a type that was given', async () => {
  const { events } = receipts();
  const typeOf = async (headers = {}) => {
    const response = await respondInScope(events, get(), () => new Response(bytes('<b>'), { headers }));
    await response.text();
    return response.headers.get('content-type');
  };

  expect(await typeOf()).toBeNull();
  vi.stubGlobal('Bun', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await typeOf()).toBe('text/plain;charset=utf-8');
  expect(await typeOf({ 'content-type': 'image/png' })).toBe('image/png');
});

test("leaves no listener on the request's signal", async () => {
  const request = get();
  await (await respondInScope(receipts().events, request, () => new Response('ok'))).text();
  expect(getEventListeners(request.signal, 'abort')).toEqual([]);
});

test('names a wrong argument, and runs nothing', async () => {
  const { events } = receipts();
  const handle = vi.fn();
  const call = respondInScope as (...args: unknown[]) => Promise<Response>;

  await expect(call(get(), handle)).rejects.toThrow(/first argument .* a Dispatcher/);
  await expect(call(events, handle)).rejects.toThrow(/second argument .* a fetch Request/);
  await expect(call(events, get(), new Response())).rejects.toThrow(/third argument .* a function/);
  await expect(call(events, get(), handle, () => {})).rejects.toThrow(/fourth argument .* with waitUntil/);
  expect(handle).not.toHaveBeenCalled();
});

test('lets drain end under fake timers that nobody advances', async () => {
  fakeTimeouts();
  const shop = receipts();
  await (await respondInScope(shop.events, get(), () => shop.order('a').then(() => new Response('ok')))).text();
  await shop.events.drain();
  expect(shop.sent).toEqual(['a']);
});

test("lets waitUntil settle with its own request's work, and all that this causes, while another's goes on", async () => {
  const [slow, followUp] = [gate(), gate()];
  const shop = receipts((id) => (id === 'slow' ? slow.opened : shop.events.dispatch('follow.up')));
  let followedUp = false;
  shop.events.on('follow.up', () => followUp.opened.then(() => (followedUp = true)), { delivery: 'background' });
  const send = async (id: string) => {
    const context = runtime();
    await (
      await respondInScope(shop.events, get(), () => shop.order(id).then(() => new Response('ok')), context)
    ).text();
    return context;
  };

  const [busy, quick] = [await send('slow'), await send('quick')];
  const busyStopped = vi.fn();
  void busy.stopped().then(busyStopped);
  setTimeout(followUp.open, 20);
  await quick.stopped();
  expect(followedUp).toBe(true);
  expect(busyStopped).not.toHaveBeenCalled();
  slow.open();
  await busy.stopped();
});
