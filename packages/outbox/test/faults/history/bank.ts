// A producer or a worker of the history test. Each appends what it does to one file, whose order is that of time.
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Dispatcher } from '@tidings/dispatcher';
import pg from 'pg';
import { openOutbox } from '../../../src/index.js';
import { chance } from './random.js';

const { name, role, isRenamed, seed, url, file, accounts } = JSON.parse(process.argv[2]);
const note = (entry) => appendFileSync(file, `${JSON.stringify({ process: name, ...entry })}\n`);

const events = new Dispatcher({
  onError: (error) => note({ type: 'error', code: error.code, message: error.message }),
});
const pool = new pg.Pool({ connectionString: url });
let stallsInNextJob = false;

function subscribe(listener, options, effect = () => {}) {
  const run = async ({ account, step, isDoomed }, { attempt }) => {
    const job = { listener, account, step, isDoomed, run: crypto.randomUUID() };
    note({ type: 'start', ...job });
    if (stallsInNextJob && listener === 'project') stall(job);
    try {
      await effect(account, step);
      await sleep(chance(seed, 'wait', listener, account, step) * 30);
      if (chance(seed, 'fail', listener, account, step, attempt) < 0.1) throw new Error('Planned failure.');
      note({ type: 'ok', ...job });
    } catch (error) {
      note({ type: 'fail', ...job });
      throw error;
    }
  };
  const names = isRenamed ? { name: `new-${listener}`, formerly: [listener] } : { name: listener };
  events.on('changed', run, { delivery: 'durable', ...names, ...options });
}

function stall(job) {
  stallsInNextJob = false;
  note({ ...job, type: 'stall' });
  process.kill(process.pid, 'SIGSTOP');
}

const key = ({ account }) => `account ${account}`;
const writeTo = (table) => (account, step) =>
  outbox.query(`INSERT INTO ${table} (account, step) VALUES ($1, $2)`, [account, step]);
subscribe('project', { key });
subscribe('notify', {});
subscribe('credit', { key, exactlyOnce: true }, writeTo('credits'));
subscribe('count', { exactlyOnce: true }, writeTo('counts'));

/** The lock on the account's row puts its steps in one order, whichever producer makes them. */
function change(round) {
  const account = Math.floor(chance(seed, 'account', name, round) * accounts);
  const isDoomed = chance(seed, 'rollback', name, round) < 0.2;
  return outbox.transaction(async (tx) => {
    const { rows } = await tx.query('UPDATE accounts SET step = step + 1 WHERE id = $1 RETURNING step', [account]);
    await events.dispatch('changed', { account, step: rows[0].step, isDoomed });
    if (isDoomed) throw new Error('Planned rollback.');
  });
}

process.on('disconnect', () => process.exit());
process.on('message', () => {
  stallsInNextJob = true;
});
const outbox = await openOutbox(events, { pool, retry: { attempts: 1000, delaySeconds: 0 } });
if (role === 'worker') await outbox.work();
process.send('ready');
for (let round = 0; role === 'producer'; round++) {
  await change(round).catch(({ message }) => note({ type: 'refused', message }));
  await sleep(50);
}
