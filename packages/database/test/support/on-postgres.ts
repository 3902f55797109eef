import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { SERVERS } from './servers.js';

/** A suite that has an empty orders table in each test. It is skipped where there is no server. */
export function describeOnPostgres(title: string, suite: (database) => void) {
  describe.runIf(SERVERS.PostgreSQL.available)(title, () => {
    const database = {
      stored: async () => (await database.rows('SELECT id FROM orders ORDER BY id')).map(({ id }) => id),
    };
    beforeAll(async () => void Object.assign(database, await SERVERS.PostgreSQL.create()));
    afterAll(() => database.drop());
    beforeEach(async () => void (await database.rows('DELETE FROM orders')));
    suite(database);
  });
}
