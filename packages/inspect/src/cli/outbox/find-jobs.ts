import { quote } from '@tidings/dispatcher';
import type { ListOptions, Outbox } from 'tidings/outbox';
import { CommandError } from '../command-error.js';
import { formatDetails, formatJobs } from './format.js';
import { jsonForm } from './json-form.js';

/** What a command gives, for programs and for people. */
export type Result = readonly [data: object, text: string];

const ONLY_IF_KEPT = 'A job that succeeds is kept only if its worker has keepDoneSeconds.';

/** Each list, with what to say if it is empty. */
const LISTS = {
  waiting: 'No job is waiting.',
  running: 'No job is running.',
  failed: 'No job has failed.',
  done: `No job is kept as done. ${ONLY_IF_KEPT}`,
};

type List = keyof typeof LISTS;

export function isList(command: string): command is List {
  return Object.hasOwn(LISTS, command);
}

export async function listJobs(outbox: Outbox, list: List, { limit = 1000, ...filters }: ListOptions): Promise<Result> {
  const jobs = await outbox[list]({ ...filters, limit });
  if (jobs.length === 0) {
    if (filters.key) console.error('tidings: Only a listener with the key option gives its jobs a key.');
    if (list === 'failed') await pointToRetries(outbox, { ...filters, limit });
    const isFiltered = Object.values(filters).some(Boolean);
    return [{ jobs }, isFiltered ? LISTS[list].replace('No job', 'No such job') : LISTS[list]];
  }
  const hasMore = jobs.length === limit && (await outbox[list]({ ...filters, limit: 1, offset: limit })).length > 0;
  if (!hasMore) return [{ jobs }, formatJobs(jobs)];
  const notice = `The list is cut after the oldest ${limit}, and there are more. Raise --limit, or narrow it with --listener, --event, --key or --id.`;
  return [{ jobs, hasMore }, `${formatJobs(jobs)}\n${notice}`];
}

/** A job with attempts left is listed as waiting, but a user will look for it among the failed ones. */
async function pointToRetries(outbox: Outbox, options: ListOptions): Promise<void> {
  if ((await outbox.waiting(options)).some(({ error }) => error))
    console.error('tidings: A job has had an error, and has attempts left. See: tidings outbox waiting');
}

export async function showJob(outbox: Outbox, id: string): Promise<Result> {
  const job = await outbox.job(id);
  if (job) return [{ job: { ...job, payload: jsonForm(job.payload) } }, formatDetails(job)];
  throw new CommandError(
    `No job has the id ${quote(id)}. ${ONLY_IF_KEPT} For the id of a dispatch, give --id to a list.`,
  );
}
