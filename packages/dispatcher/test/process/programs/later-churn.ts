import { Dispatcher } from '@tidings/dispatcher';
import { nextTurn } from '../../support/gate.js';

const events = new Dispatcher({ onError() {} });
let calls = 0;
for (const delivery of ['afterCommit', 'afterRollback', 'afterResponse', 'background'] as const) {
  events.on('placed', async () => calls++, { delivery });
}
events.on('relay', (next) => setImmediate(next as () => void, calls++), { delivery: 'background' });

events.on(
  'page',
  async (next) => {
    await calls++;
    (next as () => void)();
  },
  { delivery: 'afterCommit', recurring: true },
);

const send = () => events.dispatch('placed');
const undone = () => events.unitOfWork(() => send().then(() => Promise.reject('undone'))).catch(() => {});
const kept: unknown[] = [];

/** Each round calls `next` to start the following one, which inherits the async context of that call. */
const rounds: Record<string, (next: () => void) => unknown> = {
  'requests with nested units': async (next) => {
    const scope = events.responseScope();
    await scope.run(() => events.unitOfWork(() => Promise.all([events.unitOfWork(send), undone()])));
    await scope.finish();
    setImmediate(next);
  },
  'units that each set a timer for the next': (next) => events.unitOfWork(() => send().then(() => setImmediate(next))),
  'units that each start the next': (next) =>
    events.unitOfWork(() =>
      send()
        .then(() => nextTurn())
        .then(next),
    ),
  'scopes that each set a timer for the next': async (next) => {
    const scope = events.responseScope();
    await scope.run(() => send().then(() => setImmediate(next)));
    await scope.finish();
  },
  'deliveries that each set a timer for the next': (next) => events.dispatch('relay', next),
  'steps of a recurring listener': (next) => events.dispatch('page', next),
  // What a leak looks like to this program.
  'kept scopes': (next) => {
    kept.push(events.responseScope());
    setImmediate(next);
  },
};

const round = rounds[process.argv[2] as string] as (next: () => void) => unknown;
const total = Number(process.argv[3]);
let count = 0;
let warm = 0;

function heap() {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

// Measured inside the last round's context, which is what would hold a chain of all the earlier ones.
function next() {
  if (count === 2000) warm = heap();
  if (count++ < total) return void round(next);
  const growth = heap() - warm;
  void events.drain().then(() => console.log(JSON.stringify({ growth, calls, kept: kept.length })));
}

next();
