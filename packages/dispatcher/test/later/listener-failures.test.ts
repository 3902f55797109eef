import { AsyncListenerError } from '@tidings/dispatcher';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { rejecting, throwing } from '../support/errors.js';
import { DEFERRED, provoke } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';

const boom = new Error('boom');

afterEach(() => vi.restoreAllMocks());

describe.each(DEFERRED)('the failure of a listener for %s', (delivery) => {
  it.each(['throw', 'collect', 'report'] as const)(
    'goes to onError under %s, and the others run',
    async (errorPolicy) => {
      const { events, ran, reported, add } = setUp({ errorPolicy });
      add('filter', { delivery, filter: throwing(boom) });
      add('throws', { delivery }, throwing(boom));
      add('rejects', { delivery }, rejecting(undefined));
      add('last', { delivery });
      await provoke(events, delivery, () => events.dispatch(EVENT));
      expect(ran).toEqual(['throws', 'rejects', 'last']);
      expect(reported).toEqual([
        { error: boom, event: EVENT, listener: 'filter' },
        { error: boom, event: EVENT, listener: 'throws' },
        { error: undefined, event: EVENT, listener: 'rejects' },
      ]);
    },
  );

  it('does not end the others even if it is an error that would end a dispatch', async () => {
    const { events, ran, reported, add } = setUp();
    events.on('slow', async () => {});
    add('broken', { delivery }, () => events.dispatchSync('slow'));
    add('last', { delivery });
    await provoke(events, delivery, () => events.dispatch(EVENT));
    expect(ran).toEqual(['broken', 'last']);
    expect(reported).toEqual([{ error: expect.any(AsyncListenerError), event: EVENT, listener: 'broken' }]);
  });

  it.each([throwing, rejecting])('is logged when onError is %o too', async (failing) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { events, ran, add } = setUp({ onError: failing(new Error('handler')) });
    add('broken', { delivery }, rejecting(boom));
    add('last', { delivery });
    await provoke(events, delivery, () => events.dispatch(EVENT));
    expect(ran).toEqual(['broken', 'last']);
    expect(log.mock.calls.flat()).toContain(boom);
  });
});

it('never makes a committed unit look failed', async () => {
  const { events, ran, add } = setUp();
  add('broken', { delivery: 'afterCommit' }, rejecting(boom));
  add('undo', { delivery: 'afterRollback' });
  add('mail', { delivery: 'background' });
  expect(await events.unitOfWork(() => events.dispatch(EVENT).then(() => 'saved'))).toBe('saved');
  await events.drain();
  expect(ran).toEqual(['broken', 'mail']);
});

it.each(WAYS)('does not fail the $way that ran an afterCommit listener itself', async ({ send }) => {
  const { events, reported, add } = setUp();
  add('broken', { delivery: 'afterCommit' }, throwing(boom));
  expect(await send(events)).toEqual({ stopped: false });
  expect(reported).toEqual([{ error: boom, event: EVENT, listener: 'broken' }]);
});
