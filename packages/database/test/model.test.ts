import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LIBRARIES } from './support/libraries.js';
import { describeOnPostgres } from './support/on-postgres.js';
import { ignore, listening, undo } from './support/shop.js';

const { steps } = fc.letrec((tie) => ({
  steps: fc.array(tie('step'), { maxLength: 4 }),
  step: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    { weight: 6, arbitrary: fc.constant({ kind: 'insert' }) },
    { weight: 1, arbitrary: fc.constantFrom({ kind: 'throw' }, { kind: 'bad SQL' }, { kind: 'caught bad SQL' }) },
    { weight: 4, arbitrary: fc.record({ kind: fc.constant('savepoint'), caught: fc.boolean(), steps: tie('steps') }) },
  ),
}));

/** Kysely and an unbound pool have no savepoints, so these are what their users would write. */
function withSqlSavepoints(library) {
  let count = 0;
  async function savepoint(tx, work) {
    const name = `by_hand_${count++}`;
    await library.run(tx, `SAVEPOINT ${name}`);
    try {
      await work(tx);
      await library.run(tx, `RELEASE SAVEPOINT ${name}`);
    } catch (error) {
      await library.run(tx, `ROLLBACK TO SAVEPOINT ${name}`);
      throw error;
    }
  }
  return { ...library, savepoint };
}

/** These two lose the whole transaction when a doomed savepoint is released, which their bindings prevent. */
function withCheckedSavepoints(library) {
  const savepoint = (tx, work) => library.savepoint(tx, (part) => work(part).then(() => library.run(part, 'SELECT 1')));
  return { ...library, savepoint };
}

const UNBOUND = {
  pg: withSqlSavepoints,
  Kysely: withSqlSavepoints,
  knex: withCheckedSavepoints,
  Prisma: withCheckedSavepoints,
};

async function transactionByHand(pool, work) {
  const client = await pool.connect();
  await client.query('BEGIN');
  await work(client)
    .then(
      () => client.query('COMMIT'),
      () => client.query('ROLLBACK'),
    )
    .finally(() => client.release());
}

/** Runs a program as one transaction, and gives the ids that it has announced. */
async function execute(program, { transaction, savepoint, run, announce }) {
  const announced = [];
  let count = 0;
  async function perform(tx, steps) {
    for (const step of steps) {
      if (step.kind === 'throw') throw undo;
      if (step.kind === 'bad SQL') await run(tx, 'SELECT 1 / 0');
      if (step.kind === 'caught bad SQL') await run(tx, 'SELECT 1 / 0').catch(ignore);
      if (step.kind === 'savepoint')
        await savepoint(tx, (part) => perform(part, step.steps)).catch(step.caught ? ignore : undefined);
      if (step.kind !== 'insert') continue;
      const id = `order ${count++}`;
      await run(tx, `INSERT INTO orders VALUES ('${id}')`);
      await announce?.(id);
      announced.push(id);
    }
  }
  await transaction((tx) => perform(tx, program)).catch(ignore);
  return announced;
}

describeOnPostgres('a random program of queries, savepoints and failures', (database) => {
  describe.each(Object.entries(LIBRARIES.PostgreSQL))('%s', (name, library) => {
    it.each([false, true])(
      'leaves the same rows bound as unbound, and announces those (ambient: %s)',
      async (ambient) => {
        const raw = await library.connect(database.url, 2);
        onTestFinished(() => library.close(raw));
        const { events, heard, announce } = listening({ requireUnit: true });
        const db = library.bind(events, raw, { ambient });

        const unbound = {
          ...(UNBOUND[name]?.(library) ?? library),
          transaction: (work) => (name === 'pg' ? transactionByHand : library.transaction)(raw, work),
        };
        const transaction = (work) => library.transaction(db, work);
        const savepointInUnit = (tx, work) => events.unitOfWork(() => unbound.savepoint(tx, work));
        const bound = ambient
          ? {
              transaction,
              announce,
              savepoint: (_, work) => transaction(work),
              run: (_, text) => library.run(db, text),
            }
          : { transaction, announce, savepoint: library.savepoint ?? savepointInUnit, run: library.run };
        const takeRows = () => database.stored().finally(() => database.rows('DELETE FROM orders'));

        const property = fc.asyncProperty(steps, async (program) => {
          await execute(program, unbound);
          const expected = await takeRows();
          const announced = await execute(program, bound);
          const [rows, outcomes] = [await takeRows(), heard.splice(0)];
          expect(rows).toEqual(expected);
          expect(outcomes).toEqual(announced.map((id) => `${rows.includes(id) ? 'committed' : 'undone'} ${id}`));
        });
        await fc.assert(property, { seed: 21, numRuns: 100 });
      },
    );
  });
});
