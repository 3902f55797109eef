// What a browser lacks; one on a page without TLS has no `randomUUID` either.
for (const name of ['process', 'setImmediate', 'Buffer']) Reflect.deleteProperty(globalThis, name);
Reflect.deleteProperty(Object.getPrototypeOf(crypto), 'randomUUID');

const { Dispatcher, TidingsError } = await import('@tidings/dispatcher');
const events = new Dispatcher();
const ran: string[] = [];
const ids: string[] = [];

for (const delivery of ['background', 'afterResponse', 'afterCommit', 'inline'] as const) {
  events.on('order.*', async (_, { id }) => [ran.push(delivery), ids.push(id)], { delivery });
}
const next = events.waitFor('order.placed');
const feed = events.stream('order.placed');
await events.dispatch('order.placed', 7);
await events.drain();

events.on('loop', () => events.dispatchSync('loop'));
const failure = (work: () => unknown) =>
  (async () => work())().catch((error) => error instanceof TidingsError && `${error.code}: ${error.message}`);

console.log(
  JSON.stringify({
    ran,
    ids: [...new Set(ids)],
    heard: [await next, (await feed.next()).value.payload],
    loop: await failure(() => events.dispatch('loop')),
    unit: await failure(() => events.unitOfWork(() => ran.push('unit'))),
    scope: await failure(() => events.responseScope()),
  }),
);
