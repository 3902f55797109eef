import { Dispatcher } from '@tidings/dispatcher';
import { isPending } from '../../support/gate.js';

// Node cannot always note that a rejection was handled when the stack is full.
process.on('unhandledRejection', () => {});
const ignore = () => {};

const attempts: Record<string, (events: Dispatcher) => unknown> = {
  dispatchSync: (events) => events.dispatchSync('plain'),
  'a nested dispatch': (events) => events.dispatchSync('nests'),
  dispatch: (events) => events.dispatch('waits').catch(ignore),
  'deferred listeners': (events) => events.dispatchSync('defers'),
  'a failing listener': (events) => events.dispatchSync('fails'),
  'a unit': (events) => events.unitOfWork(() => events.dispatch('defers')).catch(ignore),
};

function wire() {
  const events = new Dispatcher({ onError: ignore });
  events.on('plain', ignore);
  events.on('nests', () => events.dispatchSync('plain'));
  events.on('waits', async () => {});
  events.on('fails', () => JSON.parse('{'), { errorPolicy: 'report' });
  for (const delivery of ['afterCommit', 'background'] as const) events.on('defers', ignore, { delivery });
  return events;
}

/** Makes the attempt from each of the last frames before the stack's limit. */
function atTheLimit(attempt: () => unknown) {
  let left = 300;
  (function descend() {
    try {
      descend();
    } catch {}
    try {
      if (left-- > 0) attempt();
    } catch {}
  })();
}

async function isSound(events: Dispatcher) {
  if (await isPending(events.drain())) return 'drain hangs';
  let depth = 0;
  events.on('sync', () => ++depth && events.dispatchSync('sync'));
  await events.dispatch('sync').catch(ignore);
  let levels = 0;
  events.on('async', async () => (await ++levels) < 5000 && events.dispatch('async'));
  await events.dispatch('async').catch(ignore);
  return (depth === 100 && levels <= 1100) || `the guard stopped at ${depth} and ${levels}`;
}

const verdicts = {};
for (const [name, attempt] of Object.entries(attempts)) {
  for (const warmUp of [0, 5, 3000]) {
    const events = wire();
    for (let run = 0; run < warmUp; run++) await attempt(events);
    atTheLimit(() => attempt(events));
    verdicts[`${name}, after ${warmUp} runs`] = await isSound(events);
  }
}
for (let padding = 0; padding < 8; padding++) {
  const events = wire();
  const walk = () => events.unitOfWork(walk).catch(ignore);
  await Reflect.apply(() => walk(), undefined, Array(padding * 5).fill(0));
  verdicts[`units without end, padded by ${padding}`] = await isSound(events);
}
for (const delivery of ['afterCommit', 'background'] as const) {
  let [accepted, settled] = [0, 0];
  const events = new Dispatcher({ onError: () => settled++ });
  events.on('visited', () => settled++, { delivery });
  const walk = () => {
    events.dispatchSync('visited');
    accepted++;
    walk();
  };
  try {
    walk();
  } catch {}
  await events.drain();
  verdicts[`${delivery} deliveries of a runaway recursion`] = settled >= accepted || `${accepted - settled} were lost`;
}
console.log(JSON.stringify(verdicts));
