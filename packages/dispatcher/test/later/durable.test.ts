import { TidingsError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf } from '../support/errors.js';
import { DEFERRED } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';

describe.each(WAYS)('$way with a durable listener and no outbox', ({ send }) => {
  it.each(['throw', 'collect', 'report'] as const)('fails before any listener runs, under %s', async (errorPolicy) => {
    const { events, ran, reported, note, add } = setUp({ errorPolicy });
    add('inline', { priority: 9 });
    for (const delivery of DEFERRED) add(delivery, { delivery, priority: 9 });
    events.on('order.*', note('ship'), { name: 'ship', delivery: 'durable' });
    const errors = [await rejectionOf(send(events)), await rejectionOf(events.unitOfWork(() => send(events)))];
    await events.drain();
    for (const error of errors) {
      expectError(error, TidingsError, 'ship', EVENT, 'outbox');
      expect(error.code).toBe('TIDINGS_NO_OUTBOX');
    }
    expect(ran).toEqual([]);
    expect(reported).toEqual([]);
  });

  it('uses up no once listener, and works again when the durable one is gone', async () => {
    const { events, ran, add } = setUp();
    add('once', { once: true });
    const off = add('ship', { delivery: 'durable' });
    await rejectionOf(send(events));
    off();
    await send(events);
    expect(ran).toEqual(['once']);
  });
});
