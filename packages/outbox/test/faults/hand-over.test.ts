import { describe, it } from 'vitest';
import { handOverRelay } from './support/hand-over-relay.js';
import { DATABASE_URL, useDatabases } from './support/places.js';
import { startService } from './support/service-process.js';

describe.runIf(DATABASE_URL).concurrent('a connection that is ended as the pool hands it over', () => {
  const newPlace = useDatabases();

  async function startBehindRelay(test) {
    const relay = await handOverRelay(test, (await newPlace()).url);
    // So that each use of the pool makes a new connection.
    return [relay, await startService(test, { url: relay.url, poolOptions: { maxUses: 1 } })];
  }

  it.for(['place', 'placeOnBoundPool'])('fails the transaction of %s, and not the process', async (command, test) => {
    const [relay, service] = await startBehindRelay(test);
    const ended = relay.endNextConnection();
    await test.expect(service.ask(command, ['A'])).rejects.toThrow(/terminat|not queryable/);
    await ended;
    await service.ask(command, ['B']);
    test.expect(await service.ask('orders')).toEqual(['B']);
  });

  it('leaves a worker working', async (test) => {
    const [relay, service] = await startBehindRelay(test);
    await service.ask('work');
    await relay.endNextConnection();
    await service.until(() => service.errors.length > 0);
    await service.ask('place', ['A']);
    await service.until(() => service.finished.length > 0);
    test.expect(service.finished).toEqual(['A']);
  });
});
