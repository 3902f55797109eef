import { parseArgs } from 'node:util';
import { quote } from '@tidings/dispatcher';
import type { Outbox } from 'tidings/outbox';
import { count } from '../../flow/format-listing.js';
import { CommandError } from '../command-error.js';
import { toJson } from '../report.js';
import { loadOutbox, withOutbox } from './connect.js';
import { isList, listJobs, type Result, showJob } from './find-jobs.js';
import { formatStatus } from './format.js';

const HELP = `Usage: tidings outbox <command> [options]

Commands:
  status                    Each listener's jobs, and the age of its oldest
  waiting | running         The jobs that wait, or that a worker has claimed
  failed                    The jobs that have used up their attempts
  done                      The jobs that have succeeded, under keepDoneSeconds
  show <job>                One job whole, with its error and its payload
  retry <id...> | --all     Gives failed jobs one more attempt
  discard <id...> | --all   Deletes failed jobs; by id, waiting ones too
  sql                       The SQL that installs the tables, or upgrades them

Options:
  --database <url>    Or the directory of an embedded one. Default: DATABASE_URL
  --schema <name>     Default: tidings
  --listener <name>   For a list: only its jobs. For retry and discard: in place of --all
  --event <name>      For a list: only this event's jobs
  --key <key>         For a list: only the jobs with this key
  --id <id>           For a list: only the jobs of the dispatch with this id
  --limit <count>     For a list, which starts with the oldest. Default: 1000
  --waiting           For discard with --listener: its waiting jobs
  --from <version>    For sql: the version that the tables have now
  --json              Print JSON

--listener, --event, --key and --id may be repeated.`;

const OPTIONS = {
  database: { type: 'string' },
  schema: { type: 'string' },
  listener: { type: 'string', multiple: true },
  event: { type: 'string', multiple: true },
  key: { type: 'string', multiple: true },
  id: { type: 'string', multiple: true },
  all: { type: 'boolean' },
  waiting: { type: 'boolean' },
  limit: { type: 'string' },
  from: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const FOR_LISTS = ['database', 'listener', 'event', 'key', 'id', 'limit'];

/** The options that each command takes, besides --schema and --json. */
const COMMANDS: Record<string, readonly string[]> = {
  status: ['database'],
  waiting: FOR_LISTS,
  running: FOR_LISTS,
  failed: FOR_LISTS,
  done: FOR_LISTS,
  show: ['database'],
  retry: ['database', 'listener', 'all'],
  discard: ['database', 'listener', 'all', 'waiting'],
  sql: ['from'],
};

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** Resolves with what to print. */
export async function outboxCommand(args: string[]): Promise<string> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...ids] = positionals;
  if (values.help || command === undefined) return HELP;
  checkRequest(command, ids, values);
  const [data, text] = command === 'sql' ? await sql(values) : await onDatabase(command, ids, values);
  return values.json ? toJson(data) : text;
}

function checkRequest(command: string, ids: readonly string[], values: Values): void {
  const options = Object.hasOwn(COMMANDS, command) ? COMMANDS[command] : undefined;
  if (!options)
    throw new CommandError(`There is no command outbox ${quote(command)}. Use ${Object.keys(COMMANDS).join(', ')}.`);
  const misplaced = Object.keys(values).find((option) => ![...options, 'schema', 'json'].includes(option));
  if (misplaced) throw new CommandError(`outbox ${command} has no option --${misplaced}.`);
  if (command === 'show') {
    if (ids.length !== 1) throw new CommandError('outbox show takes the id of one job, as the lists give it.');
  } else if (!options.includes('all')) {
    if (ids[0] !== undefined) throw new CommandError(`outbox ${command} takes only options, not ${quote(ids[0])}.`);
  } else if (ids.length > 0 === (values.all || values.listener !== undefined) || (ids.length > 0 && values.waiting)) {
    throw new CommandError(`Say which jobs to ${command}: by their ids, or else with --listener or --all.`);
  }
}

async function sql({ schema, from }: Values): Promise<Result> {
  const text = await (await loadOutbox()).outboxSql({ schema, from: numberIn(from) });
  return [{ sql: text }, text.trimEnd()];
}

function onDatabase(command: string, ids: readonly string[], values: Values): Promise<Result> {
  const { database = process.env.DATABASE_URL, schema, listener, event, key, id } = values;
  if (!database) throw new CommandError('Name the database with --database, or in DATABASE_URL.');
  return withOutbox({ database, schema }, async (outbox) => {
    if (command === 'status') return outbox.status().then((listeners) => [{ listeners }, formatStatus(listeners)]);
    if (command === 'show') return showJob(outbox, ids[0] as string);
    if (listener && command !== 'done') await checkListeners(outbox, listener);
    if (isList(command)) return listJobs(outbox, command, { listener, event, key, id, limit: numberIn(values.limit) });
    const action = command === 'retry' ? 'retry' : 'discard';
    const changed = ids.length > 0 ? await changeEach(outbox, action, ids) : await changeAll(outbox, action, values);
    const done = action === 'retry' ? 'retried' : 'discarded';
    return [{ [done]: changed }, `${count(changed, 'job')} ${done}.`];
  });
}

/** A mistyped name must not look like a listener that is well. */
async function checkListeners(outbox: Outbox, listeners: readonly string[]): Promise<void> {
  const names = (await outbox.status()).map((status) => status.listener);
  const known = names.map(quote).join(', ') || 'none';
  for (const listener of listeners.filter((name) => !names.includes(name)))
    console.error(
      `tidings: No job is waiting, running or failed for ${quote(listener)}. There are jobs for: ${known}.`,
    );
}

/** One wrong id among them is an error, after the others have had their turn. */
async function changeEach(outbox: Outbox, action: 'retry' | 'discard', ids: readonly string[]): Promise<number> {
  const errors: Error[] = [];
  for (const id of ids) await outbox[action](id).catch((error) => errors.push(error));
  if (errors[0])
    throw new CommandError(
      `${errors[0].message} Of ${count(ids.length, 'job')}, ${ids.length - errors.length} changed.`,
    );
  return ids.length;
}

async function changeAll(outbox: Outbox, action: 'retry' | 'discard', values: Values): Promise<number> {
  const state = values.waiting ? 'waiting' : 'failed';
  let changed = 0;
  for (const whose of values.listener ? [...new Set(values.listener)].map((listener) => ({ listener })) : [{}])
    changed += await (action === 'retry' ? outbox.retryAll(whose) : outbox.discardAll({ ...whose, state }));
  return changed;
}

function numberIn(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}
