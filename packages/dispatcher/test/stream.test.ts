import { getEventListeners } from 'node:events';
import { BacklogError, type StreamOptions, TidingsError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, throwing } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';

const DONE = { done: true, value: undefined };
const boom = new Error('boom');

function streaming(options: StreamOptions = {}) {
  const kit = setUp({ maxDeferred: 1 });
  const controller = new AbortController();
  const feed = kit.events.stream('order.*', { signal: controller.signal, ...options });
  const read: unknown[] = [];
  return {
    ...kit,
    feed,
    read,
    abort: () => controller.abort(),
    send: (...payloads: unknown[]) => payloads.map((payload) => kit.events.dispatchSync(EVENT, payload)),
    leftovers: () => [...kit.events.listeners(), ...getEventListeners(controller.signal, 'abort')],
    async readAll() {
      for await (const { payload } of feed) read.push(payload);
      return read;
    },
  };
}

describe('a stream', () => {
  it('holds the matching events from its call on, with their names', async () => {
    const { events, feed } = streaming();
    for (const name of [EVENT, 'stock.low', 'order.paid']) await events.dispatch(name, name.length);
    expect(await feed.next()).toEqual({ done: false, value: { event: EVENT, payload: 12 } });
    expect(await feed.next()).toEqual({ done: false, value: { event: 'order.paid', payload: 10 } });
  });

  it('keeps the order when reads and events alternate or reads overlap', async () => {
    const { feed, send } = streaming();
    const reads = [feed.next(), feed.next()];
    send(1, 2, 3, undefined);
    reads.push(feed.next());
    send(5);
    reads.push(feed.next(), feed.next());
    expect((await Promise.all(reads)).map(({ value }) => value.payload)).toEqual([1, 2, 3, undefined, 5]);
  });

  it('shares nothing with another', async () => {
    const { events, feed, send } = streaming();
    const other = events.stream(EVENT);
    send(1);
    await feed.return?.();
    send(2);
    expect([(await other.next()).value.payload, (await other.next()).value.payload]).toEqual([1, 2]);
  });

  it.each([
    [undefined, ['committed']],
    ['inline', ['rolled back', 'failed', 'committed']],
  ] as const)('with delivery %s shows %j', async (delivery, expected) => {
    const { events, add, send, abort, readAll } = streaming({ delivery });
    add('fails', { filter: (payload) => payload === 'failed' }, throwing(boom));
    await rejectionOf(events.unitOfWork(() => send('rolled back') && Promise.reject(boom)));
    await rejectionOf(events.dispatch(EVENT, 'failed'));
    await events.unitOfWork(() => send('committed'));
    abort();
    expect(await readAll()).toEqual(expected);
  });

  it('does not count towards maxDeferred, nor is it refused there', async () => {
    const { events, send, abort, readAll } = streaming();
    events.on('other', () => {}, { delivery: 'afterCommit' });
    await events.unitOfWork(() => [send(1, 2), events.dispatchSync('other'), send(3)]);
    abort();
    expect(await readAll()).toEqual([1, 2, 3]);
  });
});

describe('a stream leaves nothing subscribed', () => {
  it('on abort, after which it yields what it holds', async () => {
    const { send, abort, readAll, leftovers } = streaming();
    send(1);
    abort();
    expect(leftovers()).toEqual([]);
    send(2);
    expect(await readAll()).toEqual([1]);
  });

  it.each(['abort', 'return'])('on %s, which ends the reads that wait', async (way) => {
    const { feed, abort, leftovers } = streaming();
    const reads = [feed.next(), feed.next()];
    if (way === 'abort') abort();
    else await feed.return?.();
    expect(await Promise.all(reads)).toEqual([DONE, DONE]);
    expect(leftovers()).toEqual([]);
  });

  it('if the signal is aborted already', async () => {
    const signal = AbortSignal.abort();
    const { readAll, leftovers } = streaming({ signal });
    expect([...leftovers(), ...getEventListeners(signal, 'abort')]).toEqual([]);
    expect(await readAll()).toEqual([]);
  });

  it('on return before the first read', async () => {
    const { feed, send, leftovers } = streaming();
    send(1);
    await feed.return?.();
    expect(leftovers()).toEqual([]);
    expect(await feed.next()).toEqual(DONE);
  });

  it.each(['break', 'throw'])('on %s in the loop', async (way) => {
    const { feed, send, leftovers } = streaming();
    send(1, 2);
    const loop = async () => {
      for await (const _ of feed) {
        if (way === 'break') break;
        throw boom;
      }
    };
    await Promise.allSettled([loop()]);
    expect(leftovers()).toEqual([]);
  });

  it('and takes nothing more from a unit that commits after its end', async () => {
    const { events, send, abort, readAll } = streaming();
    await events.unitOfWork(() => [send(1), abort()]);
    expect(await readAll()).toEqual([]);
  });
});

describe('a reader that falls behind', () => {
  it.each(['afterCommit', 'inline'] as const)('gets what was held, then a BacklogError (%s)', async (delivery) => {
    const { feed, send, read, readAll, reported, leftovers } = streaming({ limit: 2, delivery });
    expect(send(1, 2, 3, 4)).toEqual(Array(4).fill({ stopped: false }));
    expect(leftovers()).toEqual([]);
    const error = await rejectionOf(readAll());
    expectError(error, BacklogError, EVENT, 'limit');
    expect(error).toBeInstanceOf(TidingsError);
    expect(error.code).toBe('TIDINGS_BACKLOG');
    expect([read, reported]).toEqual([[1, 2], []]);
    expect(await feed.next()).toEqual(DONE);
  });

  it('is told of the loss even after an abort', async () => {
    const { send, abort, readAll } = streaming({ limit: 1 });
    send(1, 2);
    abort();
    await expect(readAll()).rejects.toThrow(BacklogError);
  });

  it('makes room by reading', async () => {
    const { feed, send, abort, readAll } = streaming({ limit: 2 });
    send(1, 2);
    await feed.next();
    send(3);
    abort();
    expect(await readAll()).toEqual([2, 3]);
  });

  it('may be 10,000 behind by default', async () => {
    const { send, read, readAll } = streaming({ delivery: 'inline' });
    for (let count = 0; count <= 10_000; count++) send(count);
    await expect(readAll()).rejects.toThrow(BacklogError);
    expect(read).toHaveLength(10_000);
  });
});
