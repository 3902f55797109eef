import { Dispatcher } from '@tidings/dispatcher';
import { gate, nextTurn } from './gate.js';

const times = (count: number, work: () => unknown) => Array.from({ length: count }, work);
const ignore = () => {};
const bg = { delivery: 'background' } as const;

/** Makes a listener that counts its call and, until the test's fuse blows, does `body`. */
type Counted = (body: () => unknown) => () => Promise<unknown>;
type Wire = (events: Dispatcher, counted: Counted) => unknown;

/** Endless loops that branch. Each starts with the event `a`. */
export const BRANCHING: Record<string, Wire> = {
  'two afterCommit listeners': (events, counted) =>
    times(2, () =>
      events.on(
        'a',
        counted(() => events.dispatch('a')),
        { delivery: 'afterCommit' },
      ),
    ),
  'two background listeners': (events, counted) =>
    times(2, () =>
      events.on(
        'a',
        counted(() => events.dispatch('a')),
        bg,
      ),
    ),
  'two recurring listeners': (events, counted) =>
    times(2, () =>
      events.on(
        'a',
        counted(() => events.dispatch('a')),
        { ...bg, recurring: true },
      ),
    ),
  'background listeners with busier events on the side': (events, counted) => {
    times(3, () => events.on('side', nextTurn, bg));
    times(2, () =>
      events.on(
        'a',
        counted(() => events.dispatch('side').then(() => events.dispatch('a'))),
        bg,
      ),
    );
  },
  'Promise.all at once': (events, counted) =>
    events.on(
      'a',
      counted(() => Promise.all(times(2, () => events.dispatch('a')))),
    ),
  'Promise.all after a wait': (events, counted) =>
    events.on(
      'a',
      counted(() => nextTurn().then(() => Promise.all(times(2, () => events.dispatch('a'))))),
    ),
  'Promise.all of three afterCommit dispatches': (events, counted) => {
    events.on('a', async () => {});
    events.on(
      'a',
      counted(() => nextTurn().then(() => Promise.all(times(3, () => events.dispatch('a'))))),
      { delivery: 'afterCommit' },
    );
  },
  'a new name at each step': (events, counted) => {
    let step = 0;
    events.on(
      '**',
      counted(() => nextTurn().then(() => Promise.all(times(2, () => events.dispatch(`step.${step++}`))))),
    );
  },
  'dispatches that nobody awaits': (events, counted) => {
    const send = (name: string) =>
      void events.dispatch(name).catch((error) => events.report(error, { event: name, listener: 'test' }));
    events.on(
      'a',
      counted(() => nextTurn().then(() => void times(2, () => send('b')))),
    );
    events.on('b', () => nextTurn().then(() => send('a')));
  },
  'six events that all cause each other': (events, counted) => {
    for (const from of 'abcdef') {
      for (const to of 'abcdef')
        events.on(
          from,
          counted(() => events.dispatch(to)),
          { delivery: 'afterCommit' },
        );
    }
  },
  'a second dispatcher': (events, counted) => {
    const other = new Dispatcher({ onError: ignore });
    times(2, () =>
      events.on(
        'a',
        counted(() => events.dispatch('side').then(() => other.dispatch('a'))),
        bg,
      ),
    );
    other.on(
      'a',
      () => events.dispatch('a').catch((error) => events.report(error, { event: 'a', listener: 'other' })),
      bg,
    );
  },
};

const fanOut = (events: Dispatcher, width: number) => Promise.all(times(width, () => events.dispatch('a')));

/** Loops whose listeners would make tens of millions of dispatches after the error, if those were only rejected. */
export const VERY_WIDE: Record<string, Wire> = {
  'Promise.all of 100 after a wait': (events, counted) =>
    events.on(
      'a',
      counted(() => nextTurn().then(() => fanOut(events, 100))),
    ),
  'Promise.all of 5,000 after a wait': (events, counted) =>
    events.on(
      'a',
      counted(() => nextTurn().then(() => fanOut(events, 5000))),
    ),
  'Promise.all of 1,000 in the background': (events, counted) =>
    events.on(
      'a',
      counted(() => fanOut(events, 1000)),
      bg,
    ),
};

/** Runs one of them to its end, and returns how many listeners ran and the names of the errors that came of it. */
export async function runLoop(wire: Wire, options: { maxDeferred?: number }, fuse: number) {
  const errors = new Set<string>();
  const events = new Dispatcher({ ...options, onError: (error) => errors.add((error as Error).name) });
  let calls = 0;
  wire(events, (body) => async () => ++calls < fuse && body());
  await events.dispatch('a').catch((error) => errors.add(error.name));
  for (let before = -1; before !== calls; await nextTurn().then(nextTurn).then(nextTurn)) {
    before = calls;
    await events.drain();
  }
  return { calls, errors: [...errors] };
}

/** Keeps this many dispatches unfinished, as a busy server does, until the result is called. */
export function keepBusy(events: Dispatcher, count: number) {
  const work = gate();
  events.on('busy', () => work.passed);
  const all = Promise.all(times(count, () => events.dispatch('busy')));
  return () => {
    work.open();
    return all;
  };
}

/** Has two durable listeners each dispatch their event again, and runs their jobs. Returns all that were stored. */
export async function runDurableLoop(events: Dispatcher, event: string, fuse: number) {
  const jobs = [];
  const link = events.attachStore({
    book: ({ dispatch, listener }, trail) => ({ ...dispatch, listener: listener.name, trail, attempt: 1 }),
    keep: async (kept) => void jobs.push(...kept),
  });
  for (const name of ['a', 'b']) events.on(event, () => events.dispatch(event), { name, delivery: 'durable' });
  await events.dispatch(event);
  for (const job of jobs) if (jobs.length < fuse) await link.deliver(job).catch(() => {});
  return jobs;
}
