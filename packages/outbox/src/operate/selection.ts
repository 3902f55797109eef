import { escapeName } from '../format/index.js';
import type { ListOptions } from '../options.js';
import { DONE_QUEUE } from '../queue/done.js';
import { baseName, QUEUE_NAME } from '../queue/queue-name.js';
import type { Queues } from '../queue/queues.js';
import { arrayOf, HAS_OUR_EXPIRY, toAscii } from '../queue/sql.js';

/** pg-boss's states are an enum, in the order created, retry, active, completed, cancelled, failed. */
export const STATES = {
  waiting: "state < 'active'",
  running: "state = 'active'",
  failed: "state = 'failed'",
  done: "state = 'completed'",
};

export type JobState = keyof typeof STATES;

/** Which jobs a call is about. */
export interface Selection extends Pick<ListOptions, 'listener' | 'event' | 'key' | 'id'> {
  readonly states: readonly JobState[];
  /** The job's own id. */
  readonly job?: string | undefined;
}

export function conditionOf(queues: Queues, selection: Selection): [condition: string, values: unknown[]] {
  const { states, job, listener, event, key, id } = selection;
  // Jobs that are done share their queues, so their listener is known only from the envelope.
  const isDone = states.includes('done');
  const conditions = [inQueues(queues, isDone ? undefined : listener, states), HAS_OUR_EXPIRY, stateIn(selection)];
  const values: string[] = [];
  const parameter = (value: string): string => `$${values.push(value)}`;
  if (job !== undefined) conditions.push(`id = ${parameter(job)}::uuid`);
  for (const [field, wanted] of Object.entries({ event, key, id, listener: isDone ? listener : undefined })) {
    if (wanted === undefined) continue;
    const json = JSON.stringify([wanted].flat().map(escapeName));
    conditions.push(`data->'${field}' <@ ${parameter(queues.isUtf8 ? json : toAscii(json))}::text::jsonb`);
  }
  return [conditions.join(' AND '), values];
}

/** Every index starts with the queue. */
export function inQueues(
  { schema }: Queues,
  listener?: Selection['listener'],
  states: readonly JobState[] = ['waiting'],
): string {
  const names = new Set(states.map((state) => `name ~ '${(state === 'done' ? DONE_QUEUE : QUEUE_NAME).source}'`));
  const bases = listener === undefined ? undefined : arrayOf([listener].flat().map(baseName), 'text');
  const ofListener = bases ? `AND substring(name FROM '^[^/]*/.{16}') = ANY(${bases})` : '';
  return `name = ANY(ARRAY(SELECT name FROM ${schema}.queue WHERE (${[...names].join(' OR ')}) ${ofListener}))`;
}

export function stateIn({ states }: Selection): string {
  return `(${states.map((state) => STATES[state]).join(' OR ')})`;
}
