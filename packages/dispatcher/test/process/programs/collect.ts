import { Dispatcher, defineEvent, type Listener } from '@tidings/dispatcher';
import { nextTurn } from '../../support/gate.js';

const events = new Dispatcher({ errorPolicy: 'report', onError() {} });
const { signal } = new AbortController();
const Shared = defineEvent<unknown>('shared', { prepare: (input) => input });
const kept: unknown[] = [];
const fresh = (): Listener => () => {};
for (const name of ['a', 'b', 'c']) events.on('order.placed', fresh(), { name });

function removed(target: string) {
  const listener = fresh();
  const off = events.on(target, listener, { signal });
  events.dispatchSync('order.placed');
  off();
  kept.push(off);
  return listener;
}

const cases: Record<string, () => object | Promise<object>> = {
  'a removed listener': () => removed('order.placed'),
  'a removed pattern listener': () => removed('order.*'),
  'a removed filter': () => {
    const filter = () => true;
    const off = events.on('order.*', fresh(), { filter });
    events.dispatchSync('order.placed');
    off();
    return filter;
  },
  'a used once listener': () => {
    const listener = fresh();
    events.once('order.placed', listener, { signal });
    events.dispatchSync('order.placed');
    return listener;
  },
  'a removed interceptor': () => {
    const interceptor = { skip() {} };
    const off = events.use(interceptor);
    events.dispatchSync('order.placed');
    off();
    return interceptor;
  },
  'a delivered payload': async () => {
    const payload = {};
    events.on('paid', Promise.reject.bind(Promise));
    events.on('paid', fresh(), { delivery: 'background' });
    await events.dispatch('paid', payload);
    await events.drain();
    return payload;
  },
  'the payload of a dispatch that hangs in a listener that has timed out': async () => {
    const payload = {};
    events.on('outer', (passed) => events.dispatch('hangs', passed), { delivery: 'background', timeoutMs: 1 });
    events.on('hangs', () => new Promise(() => {}));
    await events.dispatch('outer', payload);
    await events.drain();
    return payload;
  },
  'a listener of a dropped dispatcher': async () => {
    const dropped = new Dispatcher({ definitions: [Shared] });
    const listener = fresh();
    dropped.on(Shared, listener);
    dropped.on('**', listener, { delivery: 'background' });
    dropped.on(Shared, listener, { signal })();
    await dropped.unitOfWork(() => dropped.dispatch(Shared));
    await dropped.drain();
    return listener;
  },
  'a dropped dispatcher': async () => {
    const dropped = new Dispatcher();
    dropped.on(Shared, async () => dropped.hasListeners());
    await dropped.dispatch(Shared);
    return dropped;
  },
  'a subscribed listener': () => {
    const listener = fresh();
    events.on('other', listener);
    return listener;
  },
};

// Each is checked before the next begins, since a later change might clear what this one left behind.
const collected: Record<string, boolean> = {};
for (const [name, make] of Object.entries(cases)) {
  const reference = await Promise.resolve(make()).then((value) => new WeakRef(value));
  await nextTurn();
  globalThis.gc?.();
  collected[name] = reference.deref() === undefined;
}
console.log(JSON.stringify({ collected, alive: events.hasListeners() && kept.length > 0 && !signal.aborted }));
