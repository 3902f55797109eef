// What a service's dispatches look like, each beside the same job written by hand, or on node:events.
import { AsyncLocalStorage } from 'node:async_hooks';
import { makeListener, oneTo, total } from './fixtures.mjs';
import { importTidings, LIBRARIES } from './libraries.mjs';
import { keepBusy, repeat, repeatAwaited } from './scenes.mjs';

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
  if (tracer) (await importTidings('inspect/opentelemetry')).traceSpans(events, { tracer });
  return {
    define,
    on,
    dispatch,
    afterCommit: (event, listener) => events.on(event, listener, { delivery: 'afterCommit' }),
    unitOfWork: (work) => events.unitOfWork(work),
  };
}

/** One AsyncLocalStorage that holds an array of callbacks, and an awaited loop over each event's array of listeners. */
function byHand(tracer) {
  const callbacks = new AsyncLocalStorage();
  const spanned = (name, work) =>
    tracer ? (...args) => tracer.startActiveSpan(name, (span) => work(...args).finally(() => span.end())) : work;
  return {
    define: () => ({ inline: [], afterCommit: [] }),
    on(event, listener) {
      event.inline.push(spanned('process', listener));
      return () => event.inline.pop();
    },
    dispatch: spanned('send', async (event, order) => {
      for (const listener of event.inline) await listener(order);
      for (const listener of event.afterCommit) callbacks.getStore().push(() => listener(order));
    }),
    afterCommit: (event, listener) => event.afterCommit.push(spanned('process', listener)),
    async unitOfWork(work) {
      const afterCommit = [];
      await callbacks.run(afterCommit, work);
      for (const callback of afterCommit) await callback();
    },
  };
}

/** In a unit of work: two async listeners, a third that dispatches an event with one more, and two after the commit. */
export async function command(library, { traced = false, metadata = false, busy = false } = {}) {
  const tracer = traced && library !== 'by hand' ? await startTracing() : undefined;
  const { define, on, dispatch, afterCommit, unitOfWork } =
    library === 'Tidings' ? await withTidings(tracer, metadata) : byHand(tracer);
  const [placed, reserved] = [define('order.placed'), define('stock.reserved')];
  if (busy) keepBusy({ on, dispatch }, placed);
  const listener = (weight) => makeListener(weight, { awaits: true });
  on(placed, listener(1));
  on(placed, listener(2));
  on(placed, async (order) => void (await dispatch(reserved, order)));
  on(reserved, listener(3));
  afterCommit(placed, listener(4));
  afterCommit(placed, listener(5));
  return repeatAwaited((event, order) => unitOfWork(() => dispatch(event, order)), placed, total(oneTo(5)));
}
