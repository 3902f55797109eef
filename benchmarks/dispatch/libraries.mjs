// Each library behind the same three calls, used in its fastest documented way. A process loads only one of them, so
// the compiler inlines these wrappers.
import { pathToFileURL } from 'node:url';

/** This checkout's build, or else that of the checkout which `--beside` names. */
export function importTidings(entry) {
  const { TIDINGS_CHECKOUT } = process.env;
  if (TIDINGS_CHECKOUT) return import(pathToFileURL(`${TIDINGS_CHECKOUT}/dist/${entry ?? 'index'}.js`));
  return import(entry ? `tidings/${entry}` : 'tidings');
}

const emitter = (events) => ({
  define: (name) => name,
  on(name, listener) {
    events.on(name, listener);
    return () => events.off(name, listener);
  },
  dispatch: (name, payload) => events.emit(name, payload),
});

export const LIBRARIES = {
  async Tidings({ awaits, metadata }) {
    const { Dispatcher, defineEvent } = await importTidings();
    const events = new Dispatcher(metadata ? { metadata } : {});
    return {
      events,
      define: defineEvent,
      on: (event, listener) => events.on(event, listener),
      dispatch: awaits
        ? (event, payload) => events.dispatch(event, payload)
        : (event, payload) => events.dispatchSync(event, payload),
    };
  },
  'node:events': async () => emitter(new (await import('node:events')).EventEmitter().setMaxListeners(0)),
  eventemitter3: async () => emitter(new (await import('eventemitter3')).EventEmitter()),
  async EventEmitter2({ wildcard = false }) {
    const { default: EventEmitter2 } = await import('eventemitter2');
    return emitter(new EventEmitter2({ wildcard, maxListeners: 0 }));
  },
  tseep: async () => emitter(new (await import('tseep')).EventEmitter()),
  async tapable({ awaits }) {
    const { AsyncSeriesHook, SyncHook } = await import('tapable');
    return {
      define: () => new (awaits ? AsyncSeriesHook : SyncHook)(['payload']),
      on: (hook, listener) => hook[awaits ? 'tapPromise' : 'tap'](listener.name, listener),
      dispatch: awaits ? (hook, payload) => hook.promise(payload) : (hook, payload) => hook.call(payload),
    };
  },
  async emittery() {
    const events = new (await import('emittery')).default();
    return { ...emitter(events), dispatch: (name, payload) => events.emitSerial(name, payload) };
  },
};
