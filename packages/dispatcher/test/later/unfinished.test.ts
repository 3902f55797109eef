import { Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { hang } from '../support/clock.js';
import { throwing } from '../support/errors.js';
import { gate, isPending, nextTurn, quiet } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

const background = { delivery: 'background' } as const;

describe('an async onError', () => {
  it.each([
    ['the dispatcher', (events) => events],
    ['its response scope', (_, scope) => scope],
  ])('is waited for by the drain of %s', async (_, drainerOf) => {
    const written = gate();
    const { events, add } = setUp({ onError: () => written.passed });
    add('mail', background, throwing('down'));
    const scope = events.responseScope();
    await scope.run(() => events.dispatch(EVENT));
    const drained = drainerOf(events, scope).drain();
    await quiet();
    expect(await isPending(drained)).toBe(true);
    written.open();
    await drained;
  });

  it('may await drain, beside another that does, and waits for one that does not', async () => {
    const [log, written] = [[], gate()];
    async function onError(_, { listener }) {
      await (listener === 'slow' ? written.passed : nextTurn().then(() => events.drain()));
      await nextTurn();
      log.push(listener);
    }
    const { events, add } = setUp({ onError });
    for (const name of ['a', 'b', 'slow']) add(name, background, throwing('down'));
    await events.dispatch(EVENT);
    const drained = events.drain();
    await quiet().then(quiet);
    expect(log).toEqual([]);
    written.open();
    await drained;
    expect(log).toEqual(['slow', 'a', 'b']);
  });
});

describe('a timeout', () => {
  it.each([undefined, 60_000])('gives up on the dispatches inside it (their timeout: %s)', async (timeoutMs) => {
    const { events, add } = setUp();
    const late = gate();
    add('mail', { ...background, timeoutMs: 5 }, () => events.dispatch('b'));
    events.on('b', () => events.dispatch('c'), { timeoutMs });
    events.on('c', () => late.passed);
    await events.dispatch(EVENT);
    await events.drain();
    expect(events.running()).toEqual([]);
    late.open();
    await quiet();
    void events.unitOfWork(hang);
    expect(await isPending(events.drain())).toBe(true);
  });

  it("hides nothing from another dispatcher's drain", async () => {
    const { events, add } = setUp();
    const [audit, written] = [new Dispatcher(), gate()];
    audit.on('line', () => written.passed);
    add('mail', { ...background, timeoutMs: 5 }, () => audit.dispatch('line') && hang());
    await events.dispatch(EVENT);
    await events.drain();
    expect([await isPending(audit.drain()), audit.running().length]).toEqual([true, 1]);
    written.open();
    await audit.drain();
  });
});

it.each([1000, 1001])('a commit of %i does not wait for a backlog that it has not caused', async (rows) => {
  const { events, note, ran } = setUp({ maxDeferred: 10_000 });
  const [begun, queued] = [gate(), gate()];
  events.on('import', hang, { ...background, concurrency: 10 });
  events.on(
    'row',
    note('row', () => begun.open() ?? queued.passed),
    { delivery: 'afterCommit' },
  );
  const committed = events.unitOfWork(() => {
    for (let row = 0; row < rows; row++) events.dispatchSync('row');
  });
  await begun.passed;
  for (let count = 0; count < 8000; count++) events.dispatchSync('import');
  await quiet();
  queued.open();
  // A batch gives the event loop a turn after every 100 deliveries.
  for (let turn = 0; turn < 12; turn++) await nextTurn();
  expect([ran.length, await isPending(committed)]).toEqual([rows, false]);
});

it.each([1, 2])('concurrency: %i starts deliveries in the order of their release', async (concurrency) => {
  const { events } = setUp();
  const started = [];
  events.on(EVENT, (place) => void started.push(place), { delivery: 'afterResponse', concurrency });
  const scope = events.responseScope();
  scope.run(() => events.dispatchSync(EVENT, 'second'));
  events.dispatchSync(EVENT, 'first');
  void scope.finish();
  events.dispatchSync(EVENT, 'third');
  await events.drain();
  expect(started).toEqual(['first', 'second', 'third']);
});
