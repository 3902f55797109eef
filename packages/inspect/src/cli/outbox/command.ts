import { parseArgs } from 'node:util';
import { quote } from '@tidings/dispatcher';
import type { Outbox } from 'tidings/outbox';
import { count } from '../../flow/format-listing.js';
import { CommandError } from '../command-error.js';
import { toJson } from '../report.js';
import { loadOutbox, withOutbox } from './connect.js';
import { formatFailed, formatStatus } from './format.js';

const HELP = `Usage: tidings outbox <command> [options]

Commands:
  status                    Each listener's jobs, and the age of its oldest
  failed                    The jobs that have used up their attempts
  retry <id...> | --all     Gives failed jobs one more attempt
  discard <id...> | --all   Deletes failed jobs; by id, waiting ones too
  sql                       The SQL that installs the tables, or upgrades them

Options:
  --database <url>    Or the directory of an embedded one. Default: DATABASE_URL
  --schema <name>     Default: tidings
  --listener <name>   For failed, retry and discard: only its jobs, in place of --all
  --waiting           For discard with --listener: its waiting jobs
  --limit <count>     For failed. Default: 1000
  --from <version>    For sql: the version that the tables have now
  --json              Print JSON`;

const OPTIONS = {
  database: { type: 'string' },
  schema: { type: 'string' },
  listener: { type: 'string' },
  all: { type: 'boolean' },
  waiting: { type: 'boolean' },
  limit: { type: 'string' },
  from: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The options that each command takes, besides --schema and --json. */
const COMMANDS: Record<string, readonly string[]> = {
  status: ['database'],
  failed: ['database', 'listener', 'limit'],
  retry: ['database', 'listener', 'all'],
  discard: ['database', 'listener', 'all', 'waiting'],
  sql: ['from'],
};

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** What a command gives, for programs and for people. */
type Result = readonly [data: object, text: string];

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
  if (!options.includes('all')) {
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
  const { database = process.env.DATABASE_URL, schema, listener } = values;
  if (!database) throw new CommandError('Name the database with --database, or in DATABASE_URL.');
  return withOutbox({ database, schema }, async (outbox) => {
    if (command === 'status') return outbox.status().then((listeners) => [{ listeners }, formatStatus(listeners)]);
    if (listener !== undefined) await checkListener(outbox, listener);
    if (command === 'failed') {
      const jobs = await outbox.failed({ listener, limit: numberIn(values.limit) });
      return [{ jobs }, formatFailed(jobs)];
    }
    const action = command === 'retry' ? 'retry' : 'discard';
    const changed = ids.length > 0 ? await changeEach(outbox, action, ids) : await changeAll(outbox, action, values);
    const done = action === 'retry' ? 'retried' : 'discarded';
    return [{ [done]: changed }, `${count(changed, 'job')} ${done}.`];
  });
}

/** A mistyped name must not look like a listener that is well. */
async function checkListener(outbox: Outbox, listener: string): Promise<void> {
  const names = (await outbox.status()).map((status) => status.listener);
  if (names.includes(listener)) return;
  console.error(
    `tidings: No job is stored for ${quote(listener)}. There are jobs for: ${names.map(quote).join(', ') || 'none'}.`,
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

function changeAll(outbox: Outbox, action: 'retry' | 'discard', { listener, waiting }: Values): Promise<number> {
  return action === 'retry'
    ? outbox.retryAll({ listener })
    : outbox.discardAll({ ...(listener !== undefined && { listener }), state: waiting ? 'waiting' : 'failed' });
}

function numberIn(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}
