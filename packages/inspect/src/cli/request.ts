import { parseArgs } from 'node:util';
import { matcher, quote } from '@tidings/dispatcher';
import { CommandError } from './command-error.js';
import type { Place } from './outbox/connect.js';

export const REQUEST_VARIABLE = 'TIDINGS_COMMAND_REQUEST';

export const HELP = `Usage: tidings <command> <module> [event or pattern...] [options]

Commands:
  list    Each event's listeners in running order, and what looks wrong
  graph   A Mermaid flowchart, with what was dispatched while the module loaded
  check   Only what looks wrong; exits with 1 if anything does
  outbox  Operates the stored jobs, and takes no module. See tidings outbox --help

The module, in JavaScript or TypeScript, exports a dispatcher or a function that
returns one. It is run, and what it prints goes to stderr.

Options:
  --json                 Print JSON
  --per-request <token>  For check: each request registers it. May be repeated
  --database <url>       For check: also the stored jobs that it could not serve
  --schema <name>        The outbox's schema there. Default: tidings
  --export <name>        The export to use, where there are several
  --tsconfig <file>      Default: the tsconfig.json nearest to the module
  --timeout <seconds>    How long the module may take to load. Default: 30
  -h, --help             Print this

Example: tidings list src/bootstrap.ts 'order.*'`;

const COMMANDS = ['list', 'graph', 'check'] as const;
const MAX_TIMEOUT = 86_400;
const OPTIONS = {
  json: { type: 'boolean' },
  export: { type: 'string' },
  tsconfig: { type: 'string' },
  'per-request': { type: 'string', multiple: true },
  database: { type: 'string' },
  schema: { type: 'string' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** What the command line asks for. */
export interface Request {
  readonly command: (typeof COMMANDS)[number];
  readonly module: string;
  readonly only: readonly string[] | undefined;
  readonly json: boolean;
  readonly exportName: string | undefined;
  readonly tsconfig: string | undefined;
  readonly perRequest: readonly string[];
  readonly timeoutSeconds: number;
  readonly outbox: Place | undefined;
}

export function parseRequest(args: string[]): Request | 'help' {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help || args.length === 0) return 'help';
  const [word = '', module, ...filters] = positionals;
  const command = COMMANDS.find((known) => known === word);
  if (!command) throw new CommandError(`There is no command ${quote(word)}. Use list, graph or check.`);
  if (!module)
    throw new CommandError(`Name the module that exports the dispatcher: tidings ${command} src/bootstrap.ts`);
  const timeoutSeconds = Number(values.timeout ?? 30);
  if (!(timeoutSeconds > 0 && timeoutSeconds <= MAX_TIMEOUT)) {
    throw new CommandError(
      `--timeout takes seconds, above 0 and up to ${MAX_TIMEOUT}, not ${quote(values.timeout ?? '')}.`,
    );
  }
  // A malformed filter is refused before the module is run.
  for (const filter of filters) matcher(filter);
  const only = filters.length > 0 ? filters : undefined;
  const { json = false, export: exportName, tsconfig, 'per-request': perRequest = [] } = values;
  const { database, schema } = values;
  if ((database ?? schema) !== undefined && (command !== 'check' || !database)) {
    throw new CommandError('--database is for check, takes a URL, and is needed for --schema.');
  }
  const outbox = database ? { database, schema } : undefined;
  return { command, module, only, json, exportName, tsconfig, perRequest, timeoutSeconds, outbox };
}
