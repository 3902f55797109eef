import { Dispatcher } from '@tidings/dispatcher';
import { expect, it, vi } from 'vitest';
import { gate, nextTurn } from '../support/gate.js';

it('passes a reported failure to onError', () => {
  const onError = vi.fn();
  new Dispatcher({ onError }).report('lost?', { event: 'a', listener: 'b' });
  expect(onError.mock.calls).toEqual([['lost?', { event: 'a', listener: 'b' }]]);
});

it('keeps drain waiting for held work, and settles as that work does', async () => {
  const events = new Dispatcher();
  const work = gate();
  const held = events.holdDrain(work.passed.then(() => Promise.reject('failed')));
  const drained = vi.fn();
  const draining = events.drain().then(drained);
  await nextTurn();
  expect(drained).not.toHaveBeenCalled();
  work.open();
  await expect(held).rejects.toBe('failed');
  await draining;
});

it('cleans up after a scope’s bookings have run, and at once from then on', async () => {
  const events = new Dispatcher();
  const log = [];
  events.on('a', () => nextTurn().then(() => log.push('ran')), { delivery: 'afterResponse' });
  const scope = events.responseScope();
  const { response } = scope.run(() => events.surroundings());
  response.onFinish(() => log.push('clean'));
  await scope.run(() => events.dispatch('a'));
  await scope.finish();
  response.onFinish(() => log.push('late'));
  expect(log).toEqual(['ran', 'clean', 'late']);
  expect(scope.run(() => events.surroundings())).toEqual({ unit: undefined, response: undefined });
});
