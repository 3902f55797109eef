import { test } from 'node:test';
import { Dispatcher } from '@tidings/dispatcher';
import { recordEvents } from '@tidings/testing';

test('passes', async () => {
  const events = new Dispatcher();
  const recorder = recordEvents(events, { fake: true });
  await events.dispatch('a', { at: new Date(1), more: 1 });
  recorder.assertDispatched('a', { at: new Date(1) });
});

test('fails on purpose', () => recordEvents(new Dispatcher()).assertDispatched('a'));
