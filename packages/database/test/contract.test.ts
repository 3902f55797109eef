import { afterAll, afterEach, beforeAll, beforeEach, describe } from 'vitest';
import { commitsAndRollbacks } from './contract/commits.js';
import { currentTransactions } from './contract/current.js';
import { durableListeners } from './contract/durable.js';
import { outcomes } from './contract/outcomes.js';
import { savepoints } from './contract/savepoints.js';
import { testTransactions } from './contract/test-transaction.js';
import { LIBRARIES } from './support/libraries.js';
import { SERVERS } from './support/servers.js';
import { openShop } from './support/shop.js';

for (const [server, { available, create }] of Object.entries(SERVERS)) {
  describe.runIf(available)(`on ${server}`, () => {
    let database: Awaited<ReturnType<typeof create>>;
    beforeAll(async () => {
      database = await create();
    });
    afterAll(() => database.drop());
    beforeEach(() => database.rows('DELETE FROM orders').then(() => {}));

    describe.each(Object.entries(LIBRARIES[server]))('%s', (name, library) => {
      const connected = [];
      afterEach(async () => {
        for (const raw of connected.splice(0)) await library.close(raw);
      });

      const subject = {
        server,
        name,
        library,
        database: () => database,
        stored: async () => (await database.rows('SELECT id FROM orders ORDER BY id')).map(({ id }) => id),
        async open({ url = database.url, connections = 10, ...options } = {}) {
          const raw = await library.connect(url, connections);
          connected.push(raw);
          return { raw, ...openShop(library, raw, options) };
        },
      };
      for (const part of [
        commitsAndRollbacks,
        savepoints,
        outcomes,
        currentTransactions,
        durableListeners,
        testTransactions,
      ])
        part(subject);
    });
  });
}
