import { parseArgs } from 'node:util';

const SIZES = {
  rounds: [6, 'measured rounds, after one to warm up'],
  live: [600, 'events in a round that are delivered while more are stored'],
  backlog: [4000, 'events in a round that are stored first and delivered afterwards'],
  concurrency: [100, 'listeners that may run at once, beside the default of 10'],
  keys: [100, 'different keys among the keyed jobs'],
  producers: [4, 'transactions that are open at once'],
  samples: [150, 'events for each latency figure'],
  timeout: [600, 'seconds after which the whole run gives up'],
};

const USAGE = [
  'Usage: DATABASE_URL=postgres://... npm run bench:outbox -- [flags]',
  '   or: .ci/with-postgres npm run bench:outbox -- [flags]',
  ...Object.entries(SIZES).map(([name, [size, meaning]]) => `  ${`--${name} N`.padEnd(16)} ${meaning} (${size})`),
].join('\n');

/** The flags and the server of this run. Prints the usage and exits on --help or a wrong flag. */
export function readOptions() {
  try {
    const flags = Object.entries(SIZES).map(([name, [size]]) => [name, { type: 'string', default: String(size) }]);
    const { help, ...sizes } = parseArgs({
      options: { help: { type: 'boolean' }, ...Object.fromEntries(flags) },
    }).values;
    if (help) {
      console.log(USAGE);
      process.exit(0);
    }
    const options = Object.fromEntries(Object.entries(sizes).map(readSize));
    const server = process.env.DATABASE_URL;
    if (!URL.canParse(server)) throw new Error('DATABASE_URL must be the URL of a server, for a user with CREATEDB.');
    return { server, ...options };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function readSize([name, text]) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} must be a whole number above 0, but got "${text}".`);
  return [name, Number(text)];
}
