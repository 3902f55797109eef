import type { Dispatcher } from '@tidings/dispatcher';
import { openEmbedded } from './database/embedded.js';
import { Server } from './database/server.js';
import { type OutboxOptions, settingsOf } from './options.js';
import { Outbox } from './outbox.js';
import { loadBoss } from './queue/boss.js';
import { Queue } from './queue/queue.js';
import { detached } from './runtime/detached.js';
import { durableNames } from './work/durable-names.js';

/**
 * Gives the dispatcher's `'durable'` listeners a database, and makes the tables that it lacks.
 *
 * @example
 * const outbox = await openOutbox(events, { pool });
 * await outbox.work();
 */
export async function openOutbox<Saved = unknown>(events: Dispatcher, options: OutboxOptions<Saved>): Promise<Outbox> {
  if (typeof events?.attachStore !== 'function') {
    throw new TypeError('openOutbox takes a Dispatcher, then its options.');
  }
  const settings = settingsOf(options as OutboxOptions);
  const onError = (error: unknown): void => events.report(error, { event: '**', listener: 'outbox' });
  const PgBoss = await loadBoss();
  const database = options.pool ? new Server(options.pool, onError) : await openEmbedded(options.directory, onError);
  let queue: Queue | undefined;
  try {
    queue = new Queue(PgBoss, database, settings, onError);
    // pg-boss's timers would otherwise keep the caller's context.
    await detached(queue.start.bind(queue));
    for (const listener of durableNames(events)) await queue.prepare(listener);
    return new Outbox({ events, database, queue, settings, onError });
  } catch (error) {
    await queue?.stop().catch(onError);
    await database.close().catch(onError);
    throw error;
  }
}
