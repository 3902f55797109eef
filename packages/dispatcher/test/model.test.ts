import { Dispatcher, type DispatcherOptions } from '@tidings/dispatcher';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NaiveDispatcher } from './model/naive-dispatcher.js';
import { play } from './model/play.js';
import { policies, scripts } from './model/script.js';

function watched(events: Dispatcher) {
  events.use({
    dispatch: (_, proceed) => proceed(() => {}),
    deliver: (_, proceed) => proceed(() => {}),
    skip() {},
  });
  return events;
}

it.each([
  { title: 'with concurrent dispatches', async: true, maxDepth: undefined, watch: false, seed: 3 },
  {
    title: 'with concurrent dispatches and a watching interceptor',
    async: true,
    maxDepth: undefined,
    watch: true,
    seed: 4,
  },
  { title: 'on the call stack, up against maxDepth', async: false, maxDepth: 3, watch: false, seed: 5 },
])('behaves like the naive model $title', async ({ async, maxDepth, watch, seed }) => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(scripts({ async }), policies, async (script, errorPolicy) => {
      const complete = (options: DispatcherOptions) => ({ ...options, errorPolicy, maxDepth });
      const expected = await play(script, (options) => new NaiveDispatcher(complete(options)));
      const actual = await play(script, (options) => {
        const events = new Dispatcher(complete(options));
        return watch ? watched(events) : events;
      });
      expect(actual).toEqual(expected);
      for (const result of actual.results) seen.add(result.replace(/\(.*|L\d+ /, ''));
    }),
    { seed, numRuns: 250 },
  );
  // Scripts that never got this far would agree with any model.
  expect([...seen].sort()).toEqual([
    async ? 'AsyncListenerError' : 'CycleError',
    'DispatchError',
    'failed',
    'stopped: false',
    'stopped: true',
    'the filter of failed',
  ]);
});
