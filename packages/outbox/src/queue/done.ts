// A job that is kept after its success moves to a queue that no worker claims from, so it is in no claim's way. The
// queue's name says how long its jobs are kept, so that any worker can prune them, whatever its own option is.
import type { Connection } from '../database/database.js';
import type { Queues } from './queues.js';
import { deleteInSteps, selectRows } from './sql.js';

/** Matches the name of each such queue, in JavaScript and in SQL. */
export const DONE_QUEUE: RegExp = /^tidings\/done\.([0-9]+)$/;

export function doneQueue(keepSeconds: number): string {
  return `tidings/done.${keepSeconds}`;
}

export async function pruneDone({ schema }: Queues, connection: Connection): Promise<void> {
  const text = `SELECT name FROM ${schema}.queue WHERE name ~ '${DONE_QUEUE.source}'`;
  for (const { name } of await selectRows<{ name: string }>(connection, text)) {
    const isOld = `completed_on < now() - interval '${DONE_QUEUE.exec(name)?.[1]} seconds' ORDER BY completed_on`;
    await deleteInSteps(connection, schema, name, isOld);
  }
}
