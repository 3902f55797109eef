import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { openOutbox } from 'tidings/outbox';
import { failureOf, gate, row, same } from './harness.mjs';
import { failing, scene } from './scene.mjs';

async function deliversWhatWasCommitted(options) {
  const { events, log, reported } = scene();
  const { open, opened } = gate();
  const listener = ({ id, at }) => open(log.push(`${id} ${at.getTime()}`));
  events.on('a', listener, { name: 'kept', delivery: 'durable' });
  const outbox = await openOutbox(events, options);
  try {
    const place = (id) => events.dispatch('a', { id, at: new Date(7) });
    await failureOf(() => outbox.transaction(() => place('undone').then(failing('rollback'))));
    await outbox.transaction(() => place('kept'));
    await outbox.work();
    await opened;
  } finally {
    await outbox.close();
  }
  same([log, reported], [['kept 7'], []]);
}

row('`tidings/outbox`: PostgreSQL', {
  async 'delivers what was committed'() {
    const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
    const schema = `runtimes_${crypto.randomUUID().slice(0, 8)}`;
    try {
      await deliversWhatWasCommitted({ pool, schema });
    } finally {
      await pool.query(`DROP SCHEMA IF EXISTS ${schema} CASCADE`).finally(() => pool.end());
    }
  },
});

row('`tidings/outbox`: embedded', {
  'delivers what was committed': () => deliversWhatWasCommitted({ directory: join(mkdtempSync('outbox-'), 'data') }),
});
