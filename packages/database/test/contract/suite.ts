import { afterAll, afterEach, beforeAll, beforeEach, describe } from 'vitest';
import { SERVERS } from '../support/servers.js';
import { openShop } from '../support/shop.js';

/** Runs these parts of the contract for each library, on each server that is available. */
export function describeContract(librariesByServer, parts, { ambient = false } = {}) {
  for (const [server, libraries] of Object.entries(librariesByServer)) {
    describe.runIf(SERVERS[server].available)(`on ${server}`, () => {
      let database: Awaited<ReturnType<typeof SERVERS.SQLite.create>>;
      beforeAll(async () => {
        database = await SERVERS[server].create();
      });
      afterAll(() => database.drop());
      beforeEach(() => database.rows('DELETE FROM orders').then(() => {}));

      describe.each(Object.entries(libraries))('%s', (name, verbs) => {
        const library = ambient
          ? { ...verbs, bind: (events, db, options = { ambient }) => verbs.bind(events, db, options) }
          : verbs;
        const connected = [];
        afterEach(async () => {
          for (const raw of connected.splice(0)) await library.close(raw);
        });

        const subject = {
          server,
          name,
          library,
          ambient,
          database: () => database,
          stored: async () => (await database.rows('SELECT id FROM orders ORDER BY id')).map(({ id }) => id),
          async open({ url = database.url, connections = 10, ...options } = {}) {
            const raw = await library.connect(url, connections);
            connected.push(raw);
            return { raw, ...openShop(library, raw, options) };
          },
        };
        for (const part of parts) part(subject);
      });
    });
  }
}
