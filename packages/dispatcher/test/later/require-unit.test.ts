import { Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';

const NO_UNIT = { code: 'TIDINGS_NO_UNIT', message: expect.stringContaining('Listener "mail" of "a"') };

function setUp(dispatcherOptions, listenerOptions) {
  const events = new Dispatcher(dispatcherOptions);
  const ran: string[] = [];
  events.on('a', () => ran.push('first'), { priority: 1 });
  events.on('a', () => ran.push('mail'), { name: 'mail', ...listenerOptions });
  return { events, ran };
}

describe('requireUnit', () => {
  it.each(['afterCommit', 'afterRollback', 'durable'])(
    'refuses an event with a listener for %s before any runs',
    async (delivery) => {
      const { events, ran } = setUp({ requireUnit: true }, { delivery, filter: () => false });
      await expect(events.dispatch('a')).rejects.toMatchObject(NO_UNIT);
      expect(() => events.dispatchSync('a')).toThrow(expect.objectContaining(NO_UNIT));
      expect(ran).toEqual([]);
    },
  );

  it.each([
    {},
    { delivery: 'background' },
    { delivery: 'afterResponse' },
    { delivery: 'afterCommit', requireUnit: false },
  ])('lets a listener with %o and a stream be', async (options) => {
    const { events, ran } = setUp({ requireUnit: true }, options);
    events.stream('a');
    await events.dispatch('a');
    await events.drain();
    expect(ran).toEqual(['first', 'mail']);
  });

  it.each(['inline', 'afterCommit'])(
    'can be asked for by one %s listener, however often its event has passed',
    async (delivery) => {
      const { events, ran } = setUp({}, { delivery, requireUnit: true });
      for (let count = 0; count < 1500; count++) await events.unitOfWork(() => events.dispatch('a'));
      await expect(events.dispatch('a')).rejects.toMatchObject(NO_UNIT);
      expect(ran).toHaveLength(3000);
    },
  );

  it('counts a deferred listener as outside the unit', async () => {
    const errors = [];
    const { events } = setUp(
      { requireUnit: true, onError: (error) => errors.push(error) },
      { delivery: 'afterCommit' },
    );
    events.on('b', () => events.dispatch('a'), { delivery: 'afterCommit' });
    await events.unitOfWork(() => events.dispatch('b'));
    expect(errors).toMatchObject([NO_UNIT]);
  });
});
