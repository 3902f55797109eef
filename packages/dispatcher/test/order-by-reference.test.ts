import { OrderingError } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { expectError, thrownBy } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';

it('before and after take the listener itself, whatever it is called', () => {
  const { events, note, ran } = setUp();
  const [reserve, charge, mail, check] = ['reserve', 'charge', 'mail', 'check'].map((label) => note(label));
  events.on(EVENT, mail, { after: [charge, 'nobody'] });
  events.on(EVENT, charge, { after: reserve });
  events.on('order.*', reserve, { name: 'renamed' });
  events.on(EVENT, check, { before: reserve });
  events.dispatchSync(EVENT);
  expect(ran).toEqual(['check', 'reserve', 'charge', 'mail']);
});

it('a function does not stand for another of the same name, and is listed as unmatched by its name', () => {
  const { events, add, names } = setUp();
  const reserve = () => {};
  add('mail', { after: reserve });
  add('reserve');
  expect(events.listeners(EVENT)[0]).toMatchObject({ name: 'mail', after: ['reserve'], unmatched: ['reserve'] });
  events.on(EVENT, reserve);
  expect(names(EVENT)).toEqual(['reserve', 'reserve', 'mail']);
  expect(events.listeners(EVENT)[2].unmatched).toEqual([]);
});

it('a contradiction between functions is refused at on', () => {
  const { events } = setUp();
  const [reserve, charge] = [function reserve() {}, function charge() {}];
  events.on(EVENT, reserve, { after: charge });
  expectError(
    thrownBy(() => events.on(EVENT, charge, { after: reserve })),
    OrderingError,
    'reserve',
    'charge',
  );
  expect(() => events.on(EVENT, charge, { delivery: 'background' })).toThrow(OrderingError);
});
