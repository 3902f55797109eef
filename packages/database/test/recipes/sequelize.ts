import type { Sequelize, Transaction } from 'sequelize';
import type { Dispatcher } from 'tidings';
import { transactional } from 'tidings/database';

/** Inside `parent`, the transaction is a savepoint. */
export const transactionOn = (events: Dispatcher, sequelize: Sequelize, parent?: Transaction) =>
  transactional<Transaction>(events, (work) => sequelize.transaction({ transaction: parent }, work), {
    nested: parent ? 'savepoint' : 'separate',
    async query(transaction, text, bind) {
      const [rows, meta] = await sequelize.query(text, { transaction, bind });
      return { rows, rowCount: typeof meta === 'number' ? meta : (meta as { rowCount: number }).rowCount };
    },
  });
