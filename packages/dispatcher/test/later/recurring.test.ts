import { CycleError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, throwing, thrownBy } from '../support/errors.js';
import { gate } from '../support/gate.js';
import { DEFERRED, provoke } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

describe.each(DEFERRED)('a recurring listener for %s', (delivery) => {
  it('pages far past maxDepth, and lets the event loop turn between its steps', async () => {
    const { events, add, ran, reported } = setUp({ maxDepth: 3 });
    const send = () => events.dispatch(EVENT);
    const undone = () => events.unitOfWork(() => send().then(throwing('undone'))).catch(() => {});
    let turns = 0;
    const spin = () => ran.length < 500 && setImmediate(spin, turns++);
    add(
      'page',
      { delivery, recurring: true },
      () => ran.length < 500 && (delivery === 'afterRollback' ? undone() : send()),
    );
    spin();
    await provoke(events, delivery, send);
    expect([ran.length, reported]).toEqual([500, []]);
    expect(turns).toBeGreaterThanOrEqual(498);
  });
});

it('awaits the first step of an afterCommit listener, as for any other', async () => {
  const { events, add, ran } = setUp();
  add('page', { delivery: 'afterCommit', recurring: true }, () => ran.length < 3 && events.dispatch(EVENT));
  await events.dispatch(EVENT);
  expect(ran).toHaveLength(1);
  await events.drain();
  expect(ran).toHaveLength(3);
});

it.each([{}, { delivery: 'background' }, { delivery: 'afterCommit', recurring: true }] as const)(
  'recurs through another event, whose listener has %o',
  async (options) => {
    const { events, add, ran, reported } = setUp({ maxDepth: 5 });
    add('page', { delivery: 'afterCommit', recurring: true }, () => ran.length < 300 && events.dispatch('fetched'));
    events.on('fetched', async () => events.dispatch(EVENT, await undefined), options);
    await events.dispatch(EVENT);
    await events.drain();
    expect([ran.length, reported]).toEqual([300, []]);
  },
);

it('goes on beside a real loop that one of its steps starts', async () => {
  const { events, add, ran, reported } = setUp();
  events.on('loop', () => events.dispatch('loop'), { name: 'loops', delivery: 'background' });
  add('page', { delivery: 'background', recurring: true }, async () => {
    if (ran.length === 5) await events.dispatch('loop');
    if (ran.length < 300) await events.dispatch(EVENT);
  });
  await events.dispatch(EVENT);
  await events.drain();
  expect(ran).toHaveLength(300);
  expect(reported).toEqual([{ error: expect.any(CycleError), event: 'loop', listener: 'loops' }]);
});

it.each(['the step itself', 'an inline listener of the next step'])(
  'goes on after catching the error of a chain that is too deep by itself, in %s',
  async (where) => {
    const { events, add, ran, reported } = setUp();
    const caught = [];
    for (let step = 0; step < 120; step++) events.on(`step.${step}`, () => events.dispatch(`step.${step + 1}`));
    const tooDeep = () => ran.length === 3 && events.dispatch('step.0').catch((error) => caught.push(error));
    if (where !== 'the step itself') events.on(EVENT, tooDeep);
    add('page', { delivery: 'background', recurring: true }, async () => {
      if (where === 'the step itself') await tooDeep();
      if (ran.length < 20) await events.dispatch(EVENT);
    });
    await events.dispatch(EVENT);
    await events.drain();
    expect([ran.length, caught, reported]).toEqual([20, [expect.any(CycleError)], []]);
  },
);

it('stores a trail that does not grow for a durable listener', async () => {
  const { events, add, ran } = setUp({ maxDepth: 3 });
  const jobs = [];
  const link = events.attachStore({
    book: ({ dispatch, listener }, trail) => ({ ...dispatch, listener: listener.name, trail, attempt: 1 }),
    keep: async (kept) => void jobs.push(...kept),
  });
  add('page', { delivery: 'durable', recurring: true }, () => ran.length < 50 && events.dispatch(EVENT));
  await events.dispatch(EVENT);
  for (const job of jobs) await link.deliver(job);
  expect([ran.length, jobs.at(-1).trail]).toEqual([50, [EVENT, EVENT]]);
});

it('is no wide loop when its rows pile up, or when another process runs its jobs', async () => {
  const rows = gate();
  const { events, add, ran } = setUp({ maxDeferred: 30, onError: rows.fail });
  events.attachStore({ book: () => {}, keep: async () => {} });
  events.on('row', () => rows.passed, { delivery: 'background' });
  events.on([EVENT, 'row'], () => {}, { name: 'elsewhere', delivery: 'durable' });
  add('page', { delivery: 'background', recurring: true }, async () => {
    if (ran.length <= 25) await events.dispatch('row');
    return ran.length < 200 ? events.dispatch(EVENT) : rows.open();
  });
  await events.dispatch(EVENT);
  await rows.passed;
  expect(ran).toHaveLength(200);
});

it('is named in the error that stops paging without it', async () => {
  const { events, add, reported } = setUp();
  add('page', { delivery: 'background' }, () => events.dispatch(EVENT));
  await events.dispatch(EVENT);
  await events.drain();
  expectError(reported[0].error, CycleError, 'recurring: true');
});

it.each([{ recurring: true }, { recurring: 1, delivery: 'background' }])('refuses %o', (options) => {
  expectError(
    thrownBy(() => setUp().add('page', options)),
    TypeError,
    'recurring',
    'page',
  );
});
