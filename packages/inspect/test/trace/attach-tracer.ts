import { beforeAll, beforeEach, expect, vi } from 'vitest';
import { Dispatcher } from '../../../dispatcher/src/index.js';
import { type Trace, traceEvents } from '../../src/index.js';

// Handed in afterwards: the tracer imports the dispatcher, so the mock cannot import the tracer.
const hook = vi.hoisted(() => ({ attach: (_events: Dispatcher): unknown => undefined }));
const traces = new WeakMap<Dispatcher, Trace>();
hook.attach = (events) => traces.set(events, traceEvents(events));

vi.mock('../../../dispatcher/src/dispatcher.js', async (original) => {
  const real = await original<{ Dispatcher: typeof Dispatcher }>();
  return {
    Dispatcher: class extends real.Dispatcher {
      constructor(...options: ConstructorParameters<typeof Dispatcher>) {
        super(...options);
        hook.attach(this);
      }
    },
  };
});

// Through the suite's own set-up, in every file, or the rerun could pass with no tracer at all.
beforeAll(async () => {
  const { setUp } = await import('../../../dispatcher/test/support/set-up.js');
  for (const events of [setUp().events, new Dispatcher()]) {
    events.dispatchSync('probe');
    expect(traces.get(events)?.text({ durations: false })).toBe('probe  ran');
  }
});

const LEFT_OUT: [test: RegExp, why: string][] = [
  [/inline-cost\.test\.ts enters (no AsyncLocalStorage|none again)/, 'The tracer enters an AsyncLocalStorage itself.'],
  [/generated-code\.test\.ts moves a hot route/, 'A dispatch with an interceptor never runs generated code.'],
];

beforeEach(({ task, skip }) => {
  for (const [test, why] of LEFT_OUT) skip(test.test(`${task.file.name} ${task.name}`), why);
});
