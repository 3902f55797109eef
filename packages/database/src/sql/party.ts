import type { TransactionInfo } from '@tidings/dispatcher';
import type { TransactionId } from '../outcome/postgres.js';

/** What the outbox adds to a party of a bound transaction, to spare the round trip that checks the outcome. */
export interface Party extends Pick<Parameters<TransactionInfo['enlist']>[0], 'afterEnd'> {
  /** Called before the check. A party whose write proves the transaction open and sound resolves with its id. */
  writeInPlaceOfCheck?(): Promise<TransactionId | undefined>;
  /** Called after the check. It resolves with the id if it has written. */
  beforeCommit(): Promise<TransactionId | void>;
}

/** What the outbox knows of a bound transaction beyond `TransactionInfo`. */
export interface BoundTransaction extends Omit<TransactionInfo, 'enlist'> {
  /** Whether the callback is over, so that `beforeCommit` will not be called and a write cannot wait. */
  readonly isClosing?: boolean;
  /** Runs work in its unit. */
  enter<Result>(work: () => Result): Result;
  enlist(party: Party): boolean;
}
