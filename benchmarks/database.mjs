// Measures a bound transaction beside a bare one, for each library. It needs DATABASE_URL: see .ci/with-postgres.
// The transaction has three statements. Each side has its own process, and they take turns of 200 ms for 48 rounds. The
// bound side is compared with a bare one, with one that also sends the statement that checks the outcome, and with one
// that does so in an AsyncLocalStorage, which before Node 24 slows each of the library's promises. A second
// measurement compares 20 queries on an ambient database with the same on the transaction's own object. Each ratio is
// printed as its median and quartiles.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { Dispatcher } from 'tidings';
import { bindPg } from 'tidings/database';
import { setup as generatePrismaClient } from '../packages/database/test/support/generate-prisma.mjs';
import { LIBRARIES } from './database/libraries.mjs';
import { quantile } from './quantile.mjs';
import { withScratchDatabase } from './scratch-database.mjs';

const STARTS = 2;
const ROUNDS = 24;
/** After a turn of another process, the first transactions are slower, and more so for the side with more code. */
const WINDOW_MS = 200;
/** The compiler optimises a function only after several thousand calls. */
const WARM_UP_MS = 10_000;

if (!process.env.DATABASE_URL) {
  console.error('Usage: .ci/with-postgres npm run bench:database -- [LIBRARY...]');
  process.exit(2);
}

async function start(url, library, side, check = '') {
  const child = fork(new URL('database/side.mjs', import.meta.url), [url, library, side, check]);
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`${library} failed on the ${side} side.`)));
  const answer = async () => (await Promise.race([once(child, 'message'), died]))[0];
  await answer();
  return { side, time: (window) => child.send(window) && answer(), stop: () => child.disconnect() };
}

/** The statement that a bound transaction sends before its COMMIT, for a bare one to send as well. */
async function checkingStatement(connectionString) {
  const statements = [];
  class Client extends pg.Client {
    query(text, ...rest) {
      statements.push(text);
      return super.query(text, ...rest);
    }
  }
  const db = bindPg(new Dispatcher(), new pg.Pool({ connectionString, Client }));
  await db.transaction(() => {});
  await db.end();
  return statements.at(-2);
}

/** The processes take short turns. Gives each side's time in each round. */
async function measure({ url, empty }, library, names, check) {
  const times = Object.fromEntries(names.map((side) => [side, []]));
  for (let count = 0; count < STARTS; count++) {
    await empty();
    const sides = await Promise.all(names.map((side) => start(url, library, side, check)));
    await Promise.all(sides.map(({ time }) => time(WARM_UP_MS)));
    for (let round = 0; round < ROUNDS; round++) {
      // Its place in the round changes a process's time by up to a fifth, so each gets every place, in both directions.
      sides.push(sides.shift());
      if (round % sides.length === 0) sides.reverse();
      for (const { side, time } of sides) times[side].push(await time(WINDOW_MS));
    }
    for (const { stop } of sides) stop();
  }
  return times;
}

/** Each ratio is of two times from one round. */
function compare(times, others) {
  const ratios = times.map((time, round) => time / others[round]);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  return `${median} (${low}–${high})`;
}

async function rowOf(database, library, check) {
  const { bound, stored, checked, bare } = await measure(
    database,
    library,
    ['bound', 'stored', 'checked', 'bare'],
    check,
  );
  const { ambient, explicit } = await measure(database, library, ['ambient', 'explicit']);
  const ratios = [checked, stored, bare].map((side) => compare(bound, side));
  return `| ${[library, ...ratios, `${quantile(bare, 0.5).toFixed(2)} ms`, compare(ambient, explicit)].join(' | ')} |`;
}

generatePrismaClient();
await withScratchDatabase(process.env.DATABASE_URL, async (database) => {
  console.log(`Node ${process.versions.node}, ${await database.describe()}\n`);
  console.log(
    '| Library | With the check | And AsyncLocalStorage | Bare | Bare time | Ambient query |\n| --- | --- | --- | --- | --- | --- |',
  );
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(LIBRARIES);
  const check = await checkingStatement(database.url);
  for (const library of chosen) console.log(await rowOf(database, library, check));
});
