import { parseArgs } from 'node:util';

const SIZES = {
  requests: [50_000, 'requests in the receipts run'],
  connections: [100, 'connections in the receipts and throughput runs'],
  'warm-up': [10_000, 'requests that a server gets before it is measured'],
  'heap-slack': [512, 'KiB by which the heap may end above its start'],
  'listener-ms': [200, 'how long the slow listener takes'],
  samples: [500, 'requests for each latency figure'],
  clients: [10, 'connections in the latency run; few, so that it times no queue'],
  starts: [5, 'sets of fresh servers in the throughput comparison'],
  rounds: [8, 'rounds with each set'],
  'round-requests': [4000, 'requests to each server in a round'],
  timeout: [900, 'seconds after which the whole run gives up'],
};

/** The flags of this run. Prints the usage and exits on --help or a wrong flag. */
export function readOptions(parts) {
  const usage = [
    'Usage: npm run bench:http -- [flags]',
    `  --only PART          ${parts.join(', ')}; may be repeated`,
    ...Object.entries(SIZES).map(([name, [size, meaning]]) => `  ${`--${name} N`.padEnd(20)} ${meaning} (${size})`),
  ].join('\n');
  try {
    const { help, only, ...sizes } = parseArgs({
      options: {
        help: { type: 'boolean' },
        only: { type: 'string', multiple: true, default: parts },
        ...Object.fromEntries(
          Object.entries(SIZES).map(([name, [size]]) => [name, { type: 'string', default: String(size) }]),
        ),
      },
    }).values;
    if (help) {
      console.log(usage);
      process.exit(0);
    }
    const unknown = only.find((part) => !parts.includes(part));
    if (unknown !== undefined) throw new Error(`--only must name a part, but got "${unknown}".`);
    return { only, ...Object.fromEntries(Object.entries(sizes).map(readSize)) };
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

function readSize([name, text]) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} must be a whole number above 0, but got "${text}".`);
  return [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), Number(text)];
}
