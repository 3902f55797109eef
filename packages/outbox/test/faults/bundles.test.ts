import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { describe, it } from 'vitest';
import { sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const PROGRAM = `
  import { Dispatcher } from '@tidings/dispatcher';
  import pg from 'pg';
  import { openOutbox } from '../../src/index.js';

  async function main(pool) {
    const events = new Dispatcher();
    const delivered = new Promise((resolve) => events.on('a', resolve, { name: 'print', delivery: 'durable' }));
    const outbox = await openOutbox(events, { pool });
    await events.dispatch('a', 'delivered');
    await outbox.work();
    console.log(await delivered);
    await outbox.close();
  }
  const pool = new pg.Pool({ connectionString: process.argv[2] });
  main(pool).catch((error) => console.log(error.code, error.message)).finally(() => pool.end());`;

/** The usual banner, for when an ES module takes in CommonJS that requires Node's own modules. */
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

/** Runs the program as one file, far from any node_modules, with `patch` applied to pg-boss's source. */
async function runBundled({ onTestFinished }, url, { format = 'cjs', patch = (source) => source } = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'tidings-bundle-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const outfile = join(folder, format === 'cjs' ? 'app.cjs' : 'app.mjs');
  const load = async ({ path }) => ({ contents: patch(await readFile(path, 'utf8')) });
  await build({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    outfile,
    format,
    bundle: true,
    platform: 'node',
    banner: { js: format === 'esm' ? REQUIRE : '' },
    plugins: [{ name: 'patch', setup: ({ onLoad }) => onLoad({ filter: /pg-boss[\\/]dist.*\.js$/ }, load) }],
    logLevel: 'error',
  });
  const env = { ...process.env, NODE_PATH: '' };
  return (await promisify(execFile)(process.execPath, [outfile, url], { env })).stdout;
}

describe.runIf(DATABASE_URL)('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it.for(['cjs', 'esm'])('a self-contained %s bundle delivers a job', async (format, test) => {
    test.expect(await runBundled(test, (await newPlace()).url, { format })).toBe('delivered\n');
  });

  it('a pg-boss whose tables lack a column is refused before it touches the database', async (test) => {
    const { url } = await newPlace();
    const patch = (source) => source.replaceAll('heartbeat_on', 'last_beat');
    test.expect(await runBundled(test, url, { patch })).toMatch(/^TIDINGS_SCHEMA_VERSION .*without job\.heartbeat_on/);
    test.expect(await sql(url, "SELECT FROM pg_namespace WHERE nspname = 'tidings'")).toEqual([]);
  });

  it('a pg-boss whose tables have one more is accepted', async (test) => {
    const { url } = await newPlace();
    const patch = (source) => source.replace(/^ +heartbeat_on timestamp with time zone,/m, '$& novelty text,');
    test.expect(await runBundled(test, url, { patch })).toBe('delivered\n');
    test.expect(await sql(url, 'SELECT novelty FROM tidings.job')).toEqual([]);
  });
});
