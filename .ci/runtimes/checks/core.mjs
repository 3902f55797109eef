import { CycleError, DispatchError, defineEvent } from 'tidings';
import { failureOf, gate, nextTurn, row, same } from './harness.mjs';
import { failing, scene } from './scene.mjs';

// First, before another route gets hot: once refused, the dispatcher does not try again.
row('Busy events', {
  async 'behave the same after the one attempt to generate code'() {
    const { events, log, note } = scene();
    events.on('a', (step, context) => step?.(context));
    events.on('a', note('last'));
    const Original = Function;
    const attempts = { made: 0, allowed: 0 };
    const generate = (source) => {
      attempts.made++;
      const generated = new Original(...source);
      attempts.allowed++;
      return generated;
    };
    // Bun drops the `new` from `new Function` as it loads a file.
    globalThis.Function = new Proxy(Original, {
      construct: (_, source) => generate(source),
      apply: (_, _this, source) => generate(source),
    });
    try {
      for (let run = 0; run < 5000; run++) events.dispatchSync('a');
    } finally {
      globalThis.Function = Original;
    }
    same([log.splice(0).length, attempts.made], [5000, 1]);
    same(
      events.dispatchSync('a', (context) => context.stopPropagation()),
      { stopped: true },
    );
    same((await failureOf(() => events.dispatchSync('a', failing('hot')))).message, 'hot');
    await events.dispatch('a', () => nextTurn().then(note('awaited')));
    same(log, ['awaited', 'last']);
    return attempts.allowed ? 'generated' : 'loop';
  },
});

row('Order, patterns, failures, `once`', {
  async 'orders by priority and constraints, awaiting each listener'() {
    const { events, log, note } = scene();
    events.on('a', note('plain'), { name: 'plain' });
    events.on('a', () => nextTurn().then(note('high')), { priority: 5 });
    events.on('*', note('moved'), { priority: 9, after: 'plain' });
    same(await events.dispatch('a'), { stopped: false });
    same(log, ['high', 'plain', 'moved']);
  },
  'matches patterns by segment'() {
    const { events, log } = scene();
    for (const pattern of ['a.*', 'a.**']) events.on(pattern, (_, { event }) => log.push(`${pattern} ${event}`));
    for (const name of ['a', 'a.b', 'a.b.c', '__proto__']) events.dispatchSync(name);
    same(log, ['a.** a', 'a.* a.b', 'a.** a.b', 'a.** a.b.c']);
  },
  async 'prepares, shares one id, and stops'() {
    const { events, log, note } = scene();
    const Doubled = defineEvent('a', { prepare: async (number) => number * 2 });
    const ids = new Set();
    events.on(Doubled, (_, { id }) => ids.add(id));
    events.on(Doubled, note());
    events.on(Doubled, (_, { id, stopPropagation }) => ids.add(id) && stopPropagation());
    events.on(Doubled, note('skipped'));
    same([await events.dispatch(Doubled, 2), log], [{ stopped: true }, [4]]);
    same(
      [...ids].map((id) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id)),
      [true],
    );
  },
  async 'throws, collects and reports failures'() {
    const { events, log, reported, note } = scene();
    events.on('report', failing('reported'), { errorPolicy: 'report' });
    events.on('collect', failing('collected'), { name: 'first', errorPolicy: 'collect' });
    events.on('throw', failing('thrown'));
    events.on('*', (_, { event }) => note(event)());
    await events.dispatch('report');
    const error = await failureOf(() => events.dispatch('collect'));
    same([error instanceof DispatchError, error instanceof AggregateError], [true, true]);
    same([error.failures[0].listener, error.errors[0].message], ['first', 'collected']);
    same((await failureOf(() => events.dispatch('throw'))).message, 'thrown');
    same([log, reported], [['report', 'collect'], ['reported']]);
  },
  async 'refuses a promise in dispatchSync, and reports its rejection'() {
    const { events, reported } = scene();
    events.on('a', () => Promise.reject(new Error('late')));
    same((await failureOf(() => events.dispatchSync('a'))).code, 'TIDINGS_ASYNC_LISTENER');
    await nextTurn();
    same(reported, ['late']);
  },
  async 'runs once under concurrent dispatches'() {
    const { events, log, note } = scene();
    events.on('a', nextTurn);
    events.once('a', note(), { filter: (number) => number > 1 });
    await Promise.all([1, 2, 3].map((number) => events.dispatch('a', number)));
    same(log, [2]);
  },
  async 'wraps deliveries in interceptors'() {
    const { events, log, note } = scene();
    events.use({ deliver: ({ listener }, proceed) => log.push(listener.name) && proceed() });
    events.on('a', note('ran'), { name: 'wrapped' });
    await events.dispatch('a');
    same(log, ['wrapped', 'ran']);
  },
});

row('`waitFor`, `stream`, signals, `using`', {
  async 'waits, and rejects on abort'() {
    const { events } = scene();
    const waiting = events.waitFor('a');
    events.dispatchSync('a', 1);
    same(await waiting, 1);
    const controller = new AbortController();
    const aborted = failureOf(() => events.waitFor('a', { signal: controller.signal }));
    controller.abort('enough');
    same([await aborted, events.hasListeners()], ['enough', false]);
  },
  async 'streams until the reader leaves'() {
    const { events, log } = scene();
    const stream = events.stream('a.*');
    for (const number of [1, 2, 3]) await events.dispatch('a.b', number);
    for await (const { payload } of stream) if (log.push(payload) === 2) break;
    same([log, events.hasListeners()], [[1, 2], false]);
  },
  async 'fails only the reader that falls behind'() {
    const { events, log } = scene();
    const stream = events.stream('a', { limit: 2 });
    for (const number of [1, 2, 3]) await events.dispatch('a', number);
    const { code } = await failureOf(async () => {
      for await (const { payload } of stream) log.push(payload);
    });
    same([log, code], [[1, 2], 'TIDINGS_BACKLOG']);
  },
  'unsubscribes at the end of a using block'() {
    const { events, log, note } = scene();
    {
      using _subscription = events.on('a', note());
      events.dispatchSync('a', 'inside');
    }
    events.dispatchSync('a', 'outside');
    same(log, ['inside']);
  },
});

row('Later delivery outside a unit, `drain`', {
  async 'runs each kind at its moment'() {
    const { events, log, note } = scene();
    for (const delivery of ['background', 'afterResponse', 'afterRollback', 'afterCommit', 'inline']) {
      events.on('a', note(delivery), { delivery });
    }
    await events.dispatch('a');
    same(log.splice(0), ['inline', 'afterCommit']);
    await events.drain();
    same(log, ['background', 'afterResponse']);
  },
  async 'drains what deferred listeners cause, and reports their failures'() {
    const { events, log, reported, note } = scene();
    const { open, opened } = gate();
    events.on('a', () => opened.then(() => events.dispatch('b')), { delivery: 'background' });
    events.on('b', failing('deferred'), { delivery: 'background' });
    events.on('b', note('b'), { delivery: 'background' });
    events.dispatchSync('a');
    const drained = events.drain().then(note('drained'));
    await nextTurn().then(open);
    await drained;
    same([log, reported], [['b', 'drained'], ['deferred']]);
  },
  async 'hands a durable delivery to a store, and fails without one'() {
    const { events, log, note } = scene();
    events.on('a', note('ran'), { name: 'kept', delivery: 'durable' });
    same((await failureOf(() => events.dispatch('a'))).code, 'TIDINGS_NO_OUTBOX');
    events.attachStore({ book: ({ listener }) => listener.name, keep: async (jobs) => void log.push(...jobs) });
    await events.dispatch('a');
    same(log, ['kept']);
  },
});

row('Loop guard, synchronous', {
  async 'names the loop before the stack overflows'() {
    const { events } = scene();
    events.on('a', () => events.dispatchSync('b'));
    events.on('b', () => events.dispatchSync('a'));
    const error = await failureOf(() => events.dispatchSync('a'));
    same([error instanceof CycleError, error.loop], [true, ['a', 'b', 'a']]);
  },
  async 'ends a loop through background listeners'() {
    const { events, reported } = scene({ maxDepth: 5 });
    events.on('a', () => events.dispatch('a'), { delivery: 'background' });
    await events.dispatch('a');
    await events.drain();
    same(reported, ['TIDINGS_CYCLE']);
  },
  async 'takes concurrent dispatches for no loop'() {
    const { events, log, note } = scene();
    const { open, opened } = gate();
    events.on('a', () => opened.then(() => events.dispatch('b')));
    events.on('b', note());
    const running = Array.from({ length: 2000 }, () => events.dispatch('a'));
    open();
    await Promise.all(running);
    same(log.length, 2000);
  },
});

row('Loop guard, across `await`', {
  async 'names the loop, or lets it run to its own end'() {
    const { events } = scene();
    let levels = 0;
    events.on('a', () => Promise.resolve().then(() => ++levels < 3000 && events.dispatch('b')));
    events.on('b', () => Promise.resolve().then(() => ++levels < 3000 && events.dispatch('a')));
    try {
      await events.dispatch('a');
      return 'no';
    } catch (error) {
      same([error.code, error.loop, levels <= 1100], ['TIDINGS_CYCLE', ['a', 'b', 'a'], true]);
    }
  },
});
