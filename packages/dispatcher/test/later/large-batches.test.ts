import { setTimeout as sleep } from 'node:timers/promises';
import { BacklogError, defineEvent } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { gate, nextTurn } from '../support/gate.js';
import { setUp } from '../support/set-up.js';

const Row = defineEvent<number>('row');
const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);
const commit = (events, count: number) => events.unitOfWork(() => events.dispatchAll(numbers(count).map(Row.with)));

async function readAll(feed) {
  const read = [];
  for await (const { payload } of feed) read.push(payload);
  return read;
}

describe('a large commit', () => {
  it.each([1, 10, 1000])('reaches every reader that keeps up, in order, with a limit of %i', async (limit) => {
    const { events } = setUp();
    const stop = new AbortController();
    const readers = [1, 2, 3].map(() => readAll(events.stream(Row, { limit, signal: stop.signal })));
    await commit(events, 3000);
    stop.abort();
    expect(await Promise.all(readers)).toEqual(Array(3).fill(numbers(3000)));
  });

  it('gives up on a stream that nobody reads, and on no other', async () => {
    const { events } = setUp();
    const stop = new AbortController();
    const unread = events.stream(Row, { limit: 5 });
    const reader = readAll(events.stream(Row, { limit: 5, signal: stop.signal }));
    await commit(events, 500);
    stop.abort();
    expect(await reader).toEqual(numbers(500));
    await expect(readAll(unread)).rejects.toThrow(BacklogError);
  });

  it('lets the event loop turn', async () => {
    const { events, ran, note } = setUp();
    const turned = gate<number>();
    events.on(
      Row,
      note('row', (row) => row === 0 && setImmediate(() => turned.open(ran.length))),
      { delivery: 'afterCommit' },
    );
    await commit(events, 1000);
    expect(await turned.passed).toBe(100);
  });

  it.each([
    ['quick', () => {}],
    ['slow', () => sleep(20)],
  ])('loses none of the %s background deliveries that it causes', async (_, work) => {
    const { events, ran, note, reported } = setUp({ maxDeferred: 1000 });
    events.on(Row, () => events.dispatch('indexed'), { delivery: 'afterCommit' });
    for (const name of ['mail', 'search', 'feed']) events.on('indexed', note(name, work), { delivery: 'background' });
    await commit(events, 900);
    await events.drain();
    expect([ran.length, reported]).toEqual([2700, []]);
  });

  it('does not wait for room that only the end of its own response can make', async () => {
    const { events, ran, note, reported } = setUp({ maxDeferred: 100 });
    events.on(Row, () => events.dispatch('indexed'), { delivery: 'afterCommit' });
    for (const name of ['a', 'b']) events.on('indexed', note(name), { delivery: 'afterResponse' });
    const scope = events.responseScope();
    await scope.run(() => commit(events, 60));
    await scope.finish();
    expect(ran.length / 2 + reported.length).toBe(60);
    expect(reported[0].error).toBeInstanceOf(BacklogError);
  });
});

describe('streams that share a delivery', () => {
  it('keep their own moments, and their places around a listener that stops the event', async () => {
    const { events } = setUp();
    const stop = new AbortController();
    const open = (delivery) => readAll(events.stream(Row, { delivery, signal: stop.signal }));
    const before = ['afterCommit', 'afterCommit', 'afterRollback', 'afterRollback', 'background'].map(open);
    events.on(Row, (row, context) => row === 1 && context.stopPropagation());
    const after = open('background');
    await commit(events, 2);
    await events.unitOfWork(() => events.dispatch(Row, 2).then(() => Promise.reject('undone'))).catch(nextTurn);
    await events.drain();
    stop.abort();
    expect(await Promise.all([...before, after])).toEqual([[0, 1], [0, 1], [2], [2], [0, 1], [0]]);
  });
});
