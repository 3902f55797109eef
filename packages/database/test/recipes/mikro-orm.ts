import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import { CompiledQuery } from 'kysely';
import type { Dispatcher } from 'tidings';
import { transactional } from 'tidings/database';

export const transactionOn = (events: Dispatcher, orm: MikroORM) =>
  transactional<EntityManager>(events, (work) => orm.em.transactional(work), {
    nested: 'savepoint',
    async query(em, text, values) {
      const { rows, numAffectedRows } = await em.getTransactionContext().executeQuery(CompiledQuery.raw(text, values));
      return { rows, rowCount: Number(numAffectedRows ?? rows.length) };
    },
  });
