import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { matcher, quote } from '@tidings/dispatcher';
import { CommandError } from './command-error.js';
import type { Place } from './outbox/connect.js';

export const REQUEST_VARIABLE = 'TIDINGS_COMMAND_REQUEST';

export const HELP = `Usage: tidings <command> <module> [event or pattern...] [options]

Commands:
  list      Each event's listeners in running order, and what looks wrong
  check     Only what looks wrong; exits with 1 if anything does
  report    Writes one HTML page with the events, their flow and a timeline
  graph     A Mermaid flowchart, with what was dispatched while the module loaded
  asyncapi  An AsyncAPI 3 document of the events and their payloads
  outbox    Operates the stored jobs, and takes no module. See tidings outbox --help

The module, in JavaScript or TypeScript, makes one dispatcher, or else exports it
or a function that returns it. It is run, and what it prints goes to stderr.
That function is the default or only one, and is called with no arguments. graph and
report wait up to 2 seconds for deferred deliveries. Exit code 2 means a wrong
argument, a filter that matches no known event, or a module that failed to load.
Colour is used only on a terminal, and never with NO_COLOR.

Options:
  --json                 Print JSON
  --out <file>           For report. Default: events.html
  --payloads             For report: the timeline shows the payloads' values
  --per-request <token>  For check and report: each request registers it. May be repeated
  --database <url>       For check: also the stored jobs that it could not serve
  --schema <name>        The outbox's schema there. Default: tidings
  --export <name>        The export to use, where there are several
  --tsconfig <file>      For tsx, also on JavaScript. Default: the nearest tsconfig.json
  --timeout <seconds>    How long the module may take to load. Default: 30
  -h, --help             Print this

Example: tidings list src/bootstrap.ts 'order.*'`;

const COMMANDS = ['list', 'graph', 'check', 'report', 'asyncapi'] as const;
const MAX_TIMEOUT = 86_400;
const OPTIONS = {
  json: { type: 'boolean' },
  out: { type: 'string' },
  payloads: { type: 'boolean' },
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
  /** An absolute path, since the module may change the working directory. */
  readonly out: string;
  readonly payloads: boolean;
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
  if (!command)
    throw new CommandError(
      `There is no command ${quote(word)}. Use list, graph or check, or else report, asyncapi or outbox.`,
    );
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
  const { out, payloads = false } = values;
  if (command === 'report' && json) throw new CommandError('report writes HTML, so --json is not for it.');
  if (command !== 'report' && (out !== undefined || payloads))
    throw new CommandError(`--out and --payloads are for report. ${command} prints, so redirect its output.`);
  if (out !== undefined && !/\.html?$/i.test(out))
    throw new CommandError(`--out takes the name of an .html file, not ${quote(out)}.`);
  return {
    command,
    module,
    only,
    json,
    out: resolve(out ?? 'events.html'),
    payloads,
    exportName,
    tsconfig,
    perRequest,
    timeoutSeconds,
    outbox,
  };
}
