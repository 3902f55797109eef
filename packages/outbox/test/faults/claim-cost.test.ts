import { describe, it } from 'vitest';
import { KeyedClaims } from '../../src/queue/keyed-claims.js';
import { eventually } from '../contract/app.js';
import { openApp } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const EACH_ITS_KEY = 'md5(i::text)';
const BACKLOGS = {
  'of one key': (fill, count) => fill(count, { key: "md5('hot')" }),
  'of many keys': (fill, count) => fill(count),
  'that is delayed': (fill, count) => fill(count, { after: '1 day' }),
  'behind failed jobs': (fill, count) => fill(count / 2, { state: 'failed' }).then(() => fill(count / 2)),
  'of jobs that are done': (fill, count) => fill(count, { state: 'completed', name: "'tidings/done.60'" }),
};

describe.runIf(DATABASE_URL)('on PostgreSQL', () => {
  const newPlace = useDatabases();

  /** An outbox with one job that is due, and a way to store many more like it. */
  async function setUp(test, listener = () => {}) {
    const subscribe = (app) => app.durable('a', listener, { key: (key) => key });
    const app = await openApp(test, (await newPlace()).url, subscribe);
    await app.events.dispatch('a', 'free');
    await app.pool.query(`CREATE TABLE model AS SELECT * FROM tidings.job;
      SELECT tidings.create_queue('tidings/done.60', '{"policy":"standard"}')`);
    const fill = (count, { key = EACH_ITS_KEY, state = 'created', after = '0', name = 'name' } = {}) =>
      app.pool.query(`INSERT INTO tidings.job (name, data, policy, singleton_key, state, created_on, start_after, expire_seconds)
        SELECT ${name}, data, policy, ${key}, '${state}', clock_timestamp(), now() + interval '${after}', expire_seconds
        FROM model, generate_series(1, ${count}) i`);
    return { app, fill };
  }

  it.for(Object.keys(BACKLOGS))('a keyed claim reads few pages under a backlog %s', async (shape, test) => {
    const { app, fill } = await setUp(test);
    await BACKLOGS[shape](fill, 50_000);
    const [{ name }] = (await app.pool.query('SELECT name FROM model')).rows;
    let pages = Infinity;
    const explain = async (text) => {
      const answers = await app.pool.query(
        text.replace('WITH RECURSIVE', 'EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) $&'),
      );
      const [{ Plan: plan }] = answers.at(-1).rows[0]['QUERY PLAN'];
      pages = plan['Shared Hit Blocks'] + plan['Shared Read Blocks'];
      return [];
    };
    await new KeyedClaims('tidings', { query: explain }).claim(name, 10, []);
    // To examine every key would take 300,000.
    test.expect(pages).toBeLessThan(3000);
  });

  it('a free key has its turn among any number of held ones', async (test) => {
    const ran = [];
    const { app, fill } = await setUp(test, (key) => ran.push(key));
    await BACKLOGS['behind failed jobs'](fill, 20_000);
    await app.outbox.work();
    await eventually(() => test.expect(ran).toEqual(['free']));
  });
});
