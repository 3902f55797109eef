// What a service's dispatches look like, each beside the same job written by hand on node:events.
import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { makeListener, oneTo, total } from './fixtures.mjs';
import { LIBRARIES } from './libraries.mjs';
import { repeat, repeatAwaited } from './scenes.mjs';

/** Two listeners and a third that dispatches an event with two more. */
export async function nested(library) {
  const { define, on, dispatch } = await LIBRARIES[library]({});
  const [placed, reserved] = [define('order.placed'), define('stock.reserved')];
  for (const weight of [1, 2]) on(placed, makeListener(weight));
  on(placed, (order) => void dispatch(reserved, order));
  for (const weight of [3, 4]) on(reserved, makeListener(weight));
  return repeat(dispatch, placed, total(oneTo(4)));
}

/** The filter reads the payload, and lets every order through. */
export async function filtered(library) {
  const { events, define, on, dispatch } = await LIBRARIES[library]({});
  const placed = define('order.placed');
  const filter = (order) => order.total > 0;
  const last = makeListener(4);
  for (const weight of oneTo(3)) on(placed, makeListener(weight));
  if (library === 'Tidings') events.on(placed, last, { filter });
  else on(placed, (order) => filter(order) && last(order));
  return repeat(dispatch, placed, total(oneTo(4)));
}

/** A provider that records every span, and exports none. */
async function startTracing() {
  const provider = new (await import('@opentelemetry/sdk-trace-node')).NodeTracerProvider();
  provider.register();
  return provider.getTracer('benchmark');
}

async function withTidings(tracer, metadata) {
  const { events, define, on, dispatch } = await LIBRARIES.Tidings({ awaits: true, metadata });
  if (tracer) (await import('tidings/inspect/opentelemetry')).traceSpans(events, { tracer });
  return {
    define,
    on,
    dispatch,
    afterCommit: (event, listener) => events.on(event, listener, { delivery: 'afterCommit' }),
    unitOfWork: (work) => events.unitOfWork(work),
  };
}

/** One AsyncLocalStorage that holds an array of callbacks, and an awaited loop over the emitter's listeners. */
function byHand(tracer) {
  const emitter = new EventEmitter();
  const callbacks = new AsyncLocalStorage();
  const spanned = (name, work) =>
    tracer ? (...args) => tracer.startActiveSpan(name, (span) => work(...args).finally(() => span.end())) : work;
  return {
    define: (name) => name,
    on: (name, listener) => emitter.on(name, spanned('process', listener)),
    dispatch: spanned('send', async (name, order) => {
      for (const listener of emitter.listeners(name)) await listener(order);
    }),
    afterCommit(name, listener) {
      const call = spanned('process', listener);
      emitter.on(name, (order) => callbacks.getStore().push(() => call(order)));
    },
    async unitOfWork(work) {
      const afterCommit = [];
      await callbacks.run(afterCommit, work);
      for (const callback of afterCommit) await callback();
    },
  };
}

/** In a unit of work: two async listeners, a third that dispatches an event with one more, and two after the commit. */
export async function command(library, { traced = false, metadata = false } = {}) {
  const tracer = traced && library !== 'by hand' ? await startTracing() : undefined;
  const { define, on, dispatch, afterCommit, unitOfWork } =
    library === 'Tidings' ? await withTidings(tracer, metadata) : byHand(tracer);
  const [placed, reserved] = [define('order.placed'), define('stock.reserved')];
  const listener = (weight) => makeListener(weight, { awaits: true });
  on(placed, listener(1));
  on(placed, listener(2));
  on(placed, async (order) => void (await dispatch(reserved, order)));
  on(reserved, listener(3));
  afterCommit(placed, listener(4));
  afterCommit(placed, listener(5));
  return repeatAwaited((event, order) => unitOfWork(() => dispatch(event, order)), placed, total(oneTo(5)));
}
