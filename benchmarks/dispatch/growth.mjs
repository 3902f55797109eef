// Run with --expose-gc. Prints, as JSON, how times grow at ten times the size, and the bytes per subscription.
import assert from 'node:assert/strict';
import { Dispatcher, defineEvent } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { z } from 'zod';
import { quantile } from '../quantile.mjs';
import { oneTo, seededRandom } from './fixtures.mjs';

let calls = 0;
const count = () => calls++;

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Subscribes, dispatches each event once (which works out its route), then unsubscribes in random order. */
function lifeCycle(copies, eventCount, listenerCount) {
  const random = seededRandom(3);
  const services = oneTo(copies).map(() => ({
    events: new Dispatcher(),
    definitions: oneTo(eventCount).map((index) => defineEvent(`area${index % 100}.event${index}`)),
  }));
  const offs = [];
  calls = 0;
  const bootstrap = time(() => {
    for (const { events, definitions } of services) {
      for (let index = 0; index < listenerCount; index++) {
        offs.push(events.on(definitions[index % eventCount], count, { priority: random(10) }));
      }
    }
  });
  const dispatch = time(() => {
    for (const { events, definitions } of services) for (const event of definitions) events.dispatchSync(event);
  });
  const shuffled = offs.map((off) => [random(2 ** 30), off]).sort(([a], [b]) => a - b);
  const teardown = time(() => {
    for (const [, off] of shuffled) off();
  });
  assert.deepEqual([calls, services.some(({ events }) => events.hasListeners())], [copies * listenerCount, false]);
  return { bootstrap, dispatch, teardown };
}

const Imported = validatedEvent('items.imported', z.array(z.object({ sku: z.string(), qty: z.number() })));

function largePayload(copies, items) {
  const events = new Dispatcher();
  const payloads = [];
  events.on(Imported, (payload) => payloads.push(payload));
  const inputs = oneTo(copies).map(() => oneTo(items).map((qty) => ({ sku: `S-${qty}`, qty })));
  const dispatch = time(() => {
    for (const input of inputs) events.dispatchSync(Imported, input);
  });
  assert.equal(payloads.flat().filter(Object.isFrozen).length, copies * items);
  return { dispatch };
}

/** Dispatches to a listener that has a queue, and waits until all have run. */
async function queued(copies, deliveries) {
  const services = oneTo(copies).map(() => new Dispatcher());
  calls = 0;
  const start = performance.now();
  for (const events of services) {
    events.on('row.added', count, { delivery: 'background', concurrency: 10 });
    for (let row = 0; row < deliveries; row++) events.dispatchSync('row.added', row);
  }
  await Promise.all(services.map((events) => events.drain()));
  assert.equal(calls, copies * deliveries);
  return { drain: performance.now() - start };
}

const CASES = [
  ['12,000 events, 20,000 listeners', 20_000, (copies, size) => lifeCycle(copies, size * 0.6, size)],
  ['10,000 listeners on one event', 10_000, (copies, size) => lifeCycle(copies, 1, size)],
  ['A payload of 100,000 items', 100_000, largePayload],
  ['100,000 queued deliveries', 100_000, queued, 12],
];

// One large case against ten small ones side by side. Both then fill the caches and the heap alike, so what is left is
// the growth of the work itself.
async function growthOf([title, size, run, roundCount = 28]) {
  const [small, large] = [() => run(10, size / 10), () => run(1, size)];
  const rounds = [];
  for (const round of oneTo(roundCount)) {
    const pair = round % 2 ? [await small(), await large()] : [await large(), await small()].reverse();
    if (round > 4) rounds.push(pair);
  }
  const limit = (10 * Math.log(size)) / Math.log(size / 10);
  return Object.keys(rounds[0][1]).map((step) => {
    const median = (figure) => quantile(rounds.map(figure), 0.5);
    const factor = median(([small, large]) => (10 * large[step]) / small[step]);
    return { title, step, limit, factor, milliseconds: median(([, large]) => large[step]) };
  });
}

const growth = [];
for (const each of CASES) growth.push(...(await growthOf(each)));

function bytesPerSubscription() {
  const heap = () => {
    gc();
    return process.memoryUsage().heapUsed;
  };
  const definitions = oneTo(1000).map((index) => defineEvent(`event${index}`));
  const events = new Dispatcher();
  const offs = oneTo(100_000).map(() => undefined);
  const before = heap();
  for (const index of offs.keys()) offs[index] = events.on(definitions[index % 1000], count);
  for (const event of definitions) events.dispatchSync(event);
  return (heap() - before) / (events.hasListeners() && offs.length);
}

console.log(JSON.stringify({ growth, bytes: bytesPerSubscription() }));
