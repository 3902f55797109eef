import { commitsAndRollbacks } from './commits.js';
import { currentTransactions } from './current.js';
import { durableListeners } from './durable.js';
import { outcomes } from './outcomes.js';
import { routing } from './routing.js';
import { savepoints } from './savepoints.js';
import { testTransactions } from './test-transaction.js';

/** What holds for any followed transaction, and what holds only with a bound object. */
export const TRANSACTIONS = [commitsAndRollbacks, savepoints, outcomes, durableListeners];
export const BINDINGS = [...TRANSACTIONS, currentTransactions, testTransactions, routing];
