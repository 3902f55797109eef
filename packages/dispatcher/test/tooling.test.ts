import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, it, vi } from 'vitest';
import { Dispatcher, defineEvent } from '../src/index.js';

it('gives the definitions that are listed, subscribed through, or met with a prepare', () => {
  const [Listed, Heard] = [defineEvent('listed'), defineEvent('heard')];
  const Prepared = defineEvent('prepared', { prepare: Number });
  expect(new Dispatcher({ definitions: [Listed] }).definitions()).toEqual([Listed]);

  const events = new Dispatcher();
  const off = events.on([Heard, 'bare', 'any.*'], () => {});
  events.dispatchSync(Prepared, '1');
  expect(events.definitions()).toEqual([Heard, Prepared]);
  off();
  expect(events.definitions()).toEqual([Prepared]);
});

it('shows a subscribe hook each new listener until it is removed', () => {
  const events = new Dispatcher();
  const seen = [];
  const remove = events.use({ subscribe: ({ name }) => seen.push(name) });
  events.on('a', () => {}, { name: 'alone' });
  events.addSubscriber({ subscribe: (on) => on('a', () => {}, { name: 'grouped' }) });
  remove();
  events.on('a', () => {});
  expect(seen).toEqual(['alone', 'grouped']);
});

it('subscribes nothing of a group when a subscribe hook throws', () => {
  const events = new Dispatcher();
  events.use({
    subscribe({ target }) {
      if (target === 'b') throw new Error('not b');
    },
  });
  expect(() => events.addSubscriber({ subscribe: (on) => ['a', 'b'].map((name) => on(name, () => {})) })).toThrow(
    'not b',
  );
  expect(events.listeners()).toEqual([]);
});

it('keeps a subscribe hook off the path of a dispatch', () => {
  const events = new Dispatcher();
  const read = vi.fn();
  events.use(Object.defineProperty({ subscribe() {} }, 'dispatch', { get: read }));
  events.on('inline', () => {});
  events.on('deferred', () => {}, { delivery: 'afterRollback' });
  read.mockClear();
  events.dispatchSync('inline');
  events.dispatchSync('deferred');
  expect(read).not.toHaveBeenCalled();
});

it('announces a new dispatcher once it is ready for use', () => {
  const met = [];
  const meet = ({ events }) => met.push(events, events.listeners());
  subscribe('tidings:dispatcher', meet);
  const events = new Dispatcher();
  unsubscribe('tidings:dispatcher', meet);
  expect(met[0]).toBe(events);
  expect(met[1]).toEqual([]);
});
