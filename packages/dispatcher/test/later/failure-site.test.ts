import { expect, it } from 'vitest';
import { Dispatcher } from '../../src/index.js';

function setUp(options = {}) {
  const sites = [];
  const events = new Dispatcher({ onError: (_, site) => sites.push(site), ...options });
  const details = () => sites.map(({ attempt, willRetry }) => [attempt, willRetry]);
  return { events, sites, details };
}

it.each(['afterCommit', 'afterResponse', 'background'])(
  'says which failure of an %s listener is its last',
  async (delivery) => {
    const { events, sites, details } = setUp();
    const ids = [];
    const fail = (_, { id }) => Promise.reject(ids.push(id));
    events.on('a', fail, { name: 'mail', delivery, retry: { attempts: 3, delaySeconds: 0 } });
    await events.dispatch('a');
    await events.drain();
    expect(details()).toEqual([
      [1, true],
      [2, true],
      [3, false],
    ]);
    expect(sites.map(({ id }) => id)).toEqual(ids);
    expect(sites).toEqual(Array(3).fill({ event: 'a', listener: 'mail' }));
  },
);

it.each([
  ['has no retry', { delivery: 'background' }],
  ['is inline', { errorPolicy: 'report' }],
  ['is refused by retry.when', { delivery: 'background', retry: { attempts: 3, when: () => false } }],
])('a failure is the last if its listener %s', async (_, options) => {
  const { events, details } = setUp();
  events.on('a', () => Promise.reject('no'), options);
  await events.dispatch('a');
  await events.drain();
  expect(details()).toEqual([[1, false]]);
});

it.each([
  ['as it is', (error) => error],
  ['as the cause of another', (cause) => new Error('Could not notify.', { cause })],
])('does not retry the error of a mistake in the code, %s', async (_, wrap) => {
  const { events, details } = setUp();
  events.on('b', () => {}, { delivery: 'afterCommit', requireUnit: true });
  const mistaken = () => events.dispatch('b').catch((error) => Promise.reject(wrap(error)));
  events.on('a', mistaken, { delivery: 'background', retry: { attempts: 3, delaySeconds: 0 } });
  await events.dispatch('a');
  await events.drain();
  expect(details()).toEqual([[1, false]]);
});
