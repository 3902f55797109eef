import { afterEach, expect, it, vi } from 'vitest';
import { hang } from '../support/clock.js';
import { rejectionOf, throwing } from '../support/errors.js';
import { gate, isPending, nextTurn, quiet } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

afterEach(() => void vi.useRealTimers());

function attachStore(events, log, stopped = Promise.resolve()) {
  const stop = () => log.push('stop') && stopped;
  const close = async ({ signal }) => void log.push(signal.aborted ? 'close at once' : 'close');
  events.attachStore({ book() {}, async keep() {}, stop, close });
}

it('stops the store, waits for an open response and all that it causes, and then closes the store', async () => {
  const { events, add, note, ran } = setUp();
  attachStore(events, ran);
  add('receipt', { delivery: 'afterResponse' }, () => events.dispatch('caused'));
  events.on('caused', note('index', nextTurn), { delivery: 'background' });
  const scope = events.responseScope();
  const stopped = events.shutdown();
  expect([await isPending(stopped), events.shutdown() === stopped]).toEqual([true, true]);
  await scope.run(() => events.dispatch(EVENT));
  void scope.finish();
  await stopped;
  expect(ran).toEqual(['stop', 'receipt', 'index', 'close']);
});

it('ends streams after what they hold, also one that is opened later', async () => {
  const { events } = setUp();
  const read = async (stream) => {
    const payloads = [];
    for await (const { payload } of stream) payloads.push(payload);
    return payloads;
  };
  const early = events.stream(EVENT);
  await events.dispatch(EVENT, 'held');
  await events.shutdown();
  expect([await read(early), await read(events.stream(EVENT)), events.hasListeners()]).toEqual([['held'], [], false]);
});

it.each(['afterCommit', 'afterResponse', 'background'] as const)(
  'ends a recurring %s chain after its present step, and tells interceptors',
  async (delivery) => {
    const { events, add, ran, reported } = setUp();
    const outcomes = [];
    events.use({ book: () => ({ settle: (_, outcome) => void outcomes.push(outcome) }) });
    add('poll', { delivery, recurring: true }, () => nextTurn().then(() => events.dispatch(EVENT)));
    await events.dispatch(EVENT);
    while (ran.length < 3) await nextTurn();
    await events.shutdown();
    expect([ran.length, reported]).toEqual([3, []]);
    expect(outcomes).toContainEqual({ status: 'dropped', reason: 'shutdown' });
  },
);

it('still closes the store at the limit, and names who was stuck', async () => {
  const log = [];
  const { events, add } = setUp({ onError: hang });
  attachStore(events, log, hang());
  add('fails', { delivery: 'background' }, throwing('down'));
  add('mail', { delivery: 'background', concurrency: 1 }, hang);
  for (const _ of [1, 2, 3]) await events.dispatch(EVENT);
  void events.unitOfWork(hang);
  events.responseScope();
  const limit = new AbortController();
  const failure = rejectionOf(events.shutdown({ signal: limit.signal }));
  await quiet();
  limit.abort('late');
  expect([await failure, log]).toMatchObject([
    { code: 'TIDINGS_DRAIN_TIMEOUT', cause: 'late' },
    ['stop', 'close at once'],
  ]);
  for (const stuck of [
    'listener "mail" of "order.placed" (running), listener "mail" of "order.placed" (queued) × 2',
    'a call of onError × 3',
    'a transaction or unit of work',
    "the outbox's worker",
    'an open response',
  ])
    expect((await failure).message).toContain(stuck);
});

it('has a limit of 30 seconds, and leaves no timer when it ends sooner', async () => {
  vi.useFakeTimers();
  await setUp().events.shutdown();
  expect(vi.getTimerCount()).toBe(0);
  const { events } = setUp();
  void events.unitOfWork(hang);
  const ended = vi.fn();
  events.shutdown().catch(ended);
  await vi.advanceTimersByTimeAsync(29_999);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(ended).toHaveBeenCalledWith(expect.objectContaining({ code: 'TIDINGS_DRAIN_TIMEOUT' }));
});

it.each(['first', 'second'])('may be awaited in onError, as the %s call', async (which) => {
  const done = gate();
  const { events, add } = setUp({ onError: () => nextTurn().then(() => events.shutdown().then(done.open)) });
  add('mail', { delivery: 'background' }, throwing('down'));
  await events.dispatch(EVENT);
  if (which === 'second') await events.shutdown();
  await expect(done.passed).resolves.toBeUndefined();
});

it('refuses wrong options without beginning, and a store afterwards', async () => {
  const { events } = setUp();
  await expect(events.shutdown({ timeout: 5 } as never)).rejects.toThrow(/must be one of 'signal'/);
  const next = events.stream(EVENT).next();
  expect(await isPending(next)).toBe(true);
  await events.shutdown();
  expect(() => attachStore(events, [])).toThrow(/has been shut down/);
});
