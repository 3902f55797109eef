import { expect, it } from 'vitest';
import { useClock } from '../support/clock.js';
import { gate } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

const pass = useClock();

it('says who is at work, who is queued behind that, and who will try again', async () => {
  const { events, add } = setUp();
  const stuck = gate();
  const ids = [];
  add('flaky', { delivery: 'background', retry: {} }, (_, { id, attempt }) => ids.push(id) && expect(attempt).toBe(2));
  add('mail', { delivery: 'background' }, () => stuck.passed);
  add('index', { delivery: 'background' });
  events.on('other', async function quick() {});
  events.on('other', () => stuck.passed, { name: 'slow' });
  await events.dispatch(EVENT);
  void events.dispatch('other');
  await pass(0);
  const shared = { event: EVENT, delivery: 'background', id: ids[0] };
  expect(events.running()).toEqual([
    { ...shared, listener: 'flaky', state: 'retrying', attempt: 2 },
    { ...shared, listener: 'mail', state: 'running', attempt: 1 },
    { ...shared, listener: 'index', state: 'queued', attempt: 1 },
    { event: 'other', listener: 'slow', delivery: 'inline', state: 'running', id: expect.any(String), attempt: 1 },
  ]);
  stuck.open();
  await pass(2000);
  expect(events.running()).toEqual([]);
});

it('leaves out what an open unit or response still holds, as drain does', async () => {
  const { events, add } = setUp();
  add('mail', { delivery: 'afterResponse' });
  await events.responseScope().run(() => events.dispatch(EVENT));
  expect(await events.unitOfWork(() => events.dispatch(EVENT).then(() => events.running()))).toEqual([]);
  expect(events.running()).toMatchObject([{ listener: 'mail', state: 'queued' }]);
  await events.drain();
});

it('shows the options of a listener that has them', () => {
  const { events, add } = setUp();
  const isTransient = () => true;
  add('mail', { delivery: 'background', timeoutMs: 5, retry: { when: isTransient }, concurrency: 2 });
  expect(events.listeners()).toMatchObject([
    { timeoutMs: 5, retry: { attempts: 3, delaySeconds: 1, when: 'isTransient' }, concurrency: 2 },
  ]);
});
