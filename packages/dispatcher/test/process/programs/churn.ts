import { Dispatcher, defineEvent } from '@tidings/dispatcher';

const events = new Dispatcher();
const { signal } = new AbortController();
let calls = 0;
const listener = () => calls++;
const oneOff = (count: number) => (count % 10 ? `job.${count}` : defineEvent(`job.${count}`));
events.on(['kept', 'job.*'], listener);
events.on('crowded', () => {});

const rounds: Record<string, (count: number) => unknown> = {
  'dispatched names': (count) => events.dispatchSync(oneOff(count) as string),
  'subscribed names': (count) => {
    events.on(oneOff(count), listener)();
    calls++;
  },
  subscriptions: (count) => {
    events.on(count % 4 ? 'crowded' : `user.${count}.*`, listener)();
    calls++;
  },
  'once listeners with a signal and a constraint': (count) => {
    events.once(`reply.${count}`, listener, { signal, before: `listener ${count}` });
    events.dispatchSync(`reply.${count}`);
  },
  'background deliveries': (count) => {
    if (count === 0) events.on('mail', listener, { delivery: 'background' });
    events.dispatchSync('mail');
    return count % 1000 === 999 ? events.drain() : undefined;
  },
  // What a leak of one small object a round looks like to this program.
  'kept subscriptions': () => {
    events.on('crowded', listener);
    calls++;
  },
};

const round = rounds[process.argv[2] as string] as (count: number) => unknown;
const total = Number(process.argv[3]);
let count = 0;

async function heapAfter(limit: number) {
  while (count < limit) {
    const result = round(count++);
    if (result instanceof Promise) await result;
  }
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const warm = await heapAfter(10_000);
const growth = (await heapAfter(total)) - warm;
// Using the dispatcher here keeps it from being collected, leak and all, before the measurement.
console.log(JSON.stringify({ growth, calls, alive: events.hasListeners('kept') }));
