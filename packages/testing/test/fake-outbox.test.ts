import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { fakeOutbox } from '../src/index.js';

function setUp(options = {}, listenerOptions = {}, body = (_payload, _context): unknown => 0) {
  const [ran, errors] = [[], []];
  const events = new Dispatcher({ onError: (error) => errors.push(error) });
  const listener = (payload, context) => ran.push(payload) && body(payload, context);
  events.on('step', listener, { name: 'project', delivery: 'durable', ...listenerOptions });
  const dispatchAll = async (payloads) => {
    for (const payload of payloads) await events.dispatch('step', payload);
  };
  return { events, outbox: fakeOutbox(events, options), ran, errors, dispatchAll };
}
const byFirstLetter = { key: (name) => name[0] };

it('keeps committed jobs as they were dispatched, drops the others, and runs them on demand', async () => {
  const { events, outbox, ran, dispatchAll } = setUp({}, { delaySeconds: 60 });
  const payload = { id: 'kept' };
  await events.unitOfWork(async () => {
    await dispatchAll([payload]);
    await events.unitOfWork(() => dispatchAll(['savepoint']).then(() => Promise.reject())).catch(() => {});
    expect([outbox.waiting(), await outbox.runNext()]).toEqual([[], false]);
  });
  await events.unitOfWork(() => dispatchAll(['undone']).then(() => Promise.reject())).catch(() => {});
  payload.id = 'changed';
  expect([outbox.waiting(), ran]).toMatchObject([[{ listener: 'project', delaySeconds: 60, attempts: 0 }], []]);
  await outbox.run();
  expect([outbox.waiting(), ran]).toEqual([[], [{ id: 'kept' }]]);
});

it('runs the jobs that jobs cause, and one at a time if asked', async () => {
  const { events, outbox, ran } = setUp({}, {}, (step) => step < 3 && events.dispatch('step', step + 1));
  await events.dispatch('step', 1);
  expect([await outbox.runNext(), [...ran]]).toEqual([true, [1]]);
  await outbox.run();
  expect(ran).toEqual([1, 2, 3]);
});

it('tries again, then rejects, and has the failed job hold its key', async () => {
  const fail = (name, { attempt }) => name === 'a1' && Promise.reject(`attempt ${attempt}`);
  const { outbox, ran, errors, dispatchAll } = setUp({}, { ...byFirstLetter, retry: { attempts: 2 } }, fail);
  await dispatchAll(['a1', 'a2', 'b1']);
  await expect(outbox.run()).rejects.toBe('attempt 2');
  expect([ran, errors]).toEqual([
    ['a1', 'a1', 'b1'],
    ['attempt 1', 'attempt 2'],
  ]);
  expect([outbox.failed(), outbox.waiting()]).toMatchObject([[{ key: 'a', error: 'attempt 2' }], [{ payload: 'a2' }]]);
});

const NAMES = [1, 2, 3, 4].flatMap((step) => ['a', 'b', 'c'].map((key) => key + step));
async function seeded(seed, options = {}) {
  const { outbox, ran, dispatchAll } = setUp({ seed }, options);
  await dispatchAll(NAMES);
  await outbox.run();
  return ran;
}

it('with a seed, delivers each job twice, in an order that the seed decides', async () => {
  const ran = await seeded(1);
  expect(ran.toSorted()).toEqual([...NAMES, ...NAMES].sort());
  expect([...new Set(ran)]).not.toEqual(NAMES);
  expect(await seeded(1)).toEqual(ran);
  expect(await seeded(2)).not.toEqual(ran);
});

it.each([1, 2, 3])('with the seed %i, keeps the promises of key and exactlyOnce', async (seed) => {
  const ofKey = (await seeded(seed, byFirstLetter)).filter((name) => name[0] === 'a');
  expect(ofKey).toEqual(['a1', 'a1', 'a2', 'a2', 'a3', 'a3', 'a4', 'a4']);
  expect((await seeded(seed, { exactlyOnce: true })).sort()).toEqual(NAMES.toSorted());
});

it('can be closed, and refuses wrong arguments', async () => {
  const { events, outbox } = setUp();
  expect(() => fakeOutbox(events)).toThrow(/has an open outbox/);
  outbox.close();
  await expect(events.dispatch('step')).rejects.toMatchObject({ code: 'TIDINGS_NO_OUTBOX' });
  expect(() => fakeOutbox(events, { seed: 0.5 })).toThrow(/seed/);
  expect(() => fakeOutbox({} as never)).toThrow(/must be a Dispatcher/);
});

class Money {
  constructor(readonly cents: number) {}
}

it.each([
  ['a function', { done() {} }, 'TIDINGS_UNSTORABLE_PAYLOAD'],
  ['an instance with no codec', { total: new Money(1) }, 'TIDINGS_UNSTORABLE_PAYLOAD'],
  ['over a megabyte', 'x'.repeat(1_000_000), 'TIDINGS_PAYLOAD_TOO_LARGE'],
])('refuses %s, as the real one does', async (_, payload, code) => {
  const { outbox, dispatchAll } = setUp();
  await expect(dispatchAll([payload])).rejects.toMatchObject({ code });
  expect(outbox.waiting()).toEqual([]);
});

it('takes the codec and the maxBytes of the real one', async () => {
  const codec = { Money: { type: Money, encode: ({ cents }) => cents, decode: (cents) => new Money(cents) } };
  const { outbox, ran, dispatchAll } = setUp({ codec, maxBytes: 2_000_000 });
  const payloads = [new Money(1), 'x'.repeat(1_000_000)];
  await dispatchAll(payloads);
  await outbox.run();
  expect(ran).toStrictEqual(payloads);
});
