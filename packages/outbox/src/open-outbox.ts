import { unboundPool } from '@tidings/database/sql';
import type { Dispatcher } from '@tidings/dispatcher';
import { isDispatcher } from '@tidings/dispatcher/integration';
import { openEmbedded } from './database/embedded.js';
import { Server } from './database/server.js';
import { type OutboxOptions, settingsOf } from './options.js';
import { createQueuesOf, Outbox } from './outbox.js';
import { loadBoss } from './queue/load-boss.js';
import { Queues } from './queue/queues.js';
import { recoverAll } from './queue/recovery.js';
import { detached } from './runtime/detached.js';
import { reportCrashed } from './work/job-site.js';
import { durableListeners } from './work/served-listener.js';

/**
 * Gives the dispatcher's `'durable'` listeners a database, and makes the tables that it lacks.
 *
 * pg-boss makes and migrates the tables, and claims the jobs that have no key. All else is done by the outbox's own
 * statements on those tables.
 *
 * Tables that are newer than the installed pg-boss are refused with `TIDINGS_SCHEMA_VERSION`. So is a pg-boss whose
 * tables lack a column that those statements use, before it changes anything.
 *
 * A dispatch that is not awaited cannot fail its transaction. If it outlives the transaction, `onError` is told. Its
 * job is stored separately after a commit, and dropped after a rollback.
 *
 * @example
 * const outbox = await openOutbox(events, { pool });
 * await outbox.work();
 */
export async function openOutbox<Saved = unknown>(events: Dispatcher, options: OutboxOptions<Saved>): Promise<Outbox> {
  if (!isDispatcher(events)) {
    throw new TypeError('openOutbox takes a Dispatcher, then its options.');
  }
  const settings = settingsOf(options as OutboxOptions);
  const onError = (error: unknown): void => events.report(error, { event: '**', listener: 'outbox' });
  const boss = await loadBoss();
  const database = options.pool
    ? await Server.open(unboundPool(options.pool), onError)
    : await openEmbedded(options.directory, onError);
  let queues: Queues | undefined;
  try {
    // pg-boss's timers would otherwise keep the caller's context.
    queues = await detached(() => Queues.open(boss, database, settings, onError));
    if (database.embedded) reportCrashed(events, await recoverAll(queues));
    for (const listener of durableListeners(events)) await createQueuesOf(events, queues, listener);
    return new Outbox({ events, queues, settings, onError });
  } catch (error) {
    await queues?.stop().catch(onError);
    await database.close().catch(onError);
    throw error;
  }
}
