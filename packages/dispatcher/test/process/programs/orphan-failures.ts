import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { nextTurn } from '../../support/gate.js';

const unhandled: unknown[] = [];
process.on('unhandledRejection', (reason) => unhandled.push(reason));

const handlers = {
  default: undefined,
  throws: () => {
    throw 'onError broke';
  },
  rejects: () => Promise.reject('onError broke'),
};
const events = new Dispatcher({ onError: handlers[process.argv[2] as keyof typeof handlers] });
const fails = (label: string) => () => Promise.reject(`<${label}>`);
const attempt = (work: () => unknown) => (async () => work())().catch(() => {});

events.on('reported', fails('reported'), { errorPolicy: 'report' });
events.on('overtaken', fails('overtaken'), { errorPolicy: 'collect' });
events.on('overtaken', () => events.dispatchSync('sync'));
events.on('sync', fails('sync'));
events.on('filter', () => {}, { filter: fails('filter') as never });
for (const delivery of ['afterCommit', 'background'] as const) events.on('deferred', fails(delivery), { delivery });

await attempt(() => events.dispatch('reported'));
await attempt(() => events.dispatch('overtaken'));
await attempt(() => events.dispatch('filter'));
await attempt(() => events.dispatchSync('deferred'));
await attempt(() => events.dispatchSync(defineEvent<never, void>('prepared', { prepare: fails('prepare') })));
await attempt(() => events.addSubscriber({ subscribe: fails('subscriber') }));

const Refused = defineEvent<never, void>('refused', { prepare: fails('pending') });
const pending = [Refused.with(), Refused.with()];
await nextTurn();
await attempt(() => events.dispatchAll(pending));

events.stream('unread', { limit: 1 });
for (let count = 0; count < 3; count++) events.dispatchSync('unread');

events.use({ dispatch: (_, proceed) => proceed(fails('interceptor')) });
await events.dispatch('watched');
await events.drain();

void Promise.reject('control');
await nextTurn();
console.log(JSON.stringify(unhandled));
