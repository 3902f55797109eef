import type { TransactionInfo, UnitInfo } from '../intercept/interceptor.js';
import { type AsyncContext, captureAsyncContext } from '../runtime/async-context.js';
import type { DeferredDelivery } from './deferred-delivery.js';

/** With `'unknown'`, neither the listeners for a commit nor those for a rollback run. */
export type UnitOutcome = 'committed' | 'rolledBack' | 'unknown';

/** The options of `beginUnit`. */
export interface OpenUnitOptions {
  readonly independent?: boolean | undefined;
  /** Lets the outbox store the unit's durable deliveries in this transaction. */
  readonly transaction?: TransactionInfo | undefined;
}

/** A unit of work that lasts until it is told how it has ended. */
export interface OpenUnit {
  readonly info: UnitInfo;
  /** Runs work inside the unit and returns its result. It may be called many times. */
  readonly run: <Result>(work: () => Result) => Result;
  /** Releases or drops its deliveries, and resolves when those that run now have. Only the first call counts. */
  readonly end: (outcome: UnitOutcome) => Promise<void>;
}

/** One call of `unitOfWork` or `beginUnit`. */
export class UnitOfWork implements UnitInfo {
  /** Where the outermost unit was called: inside the request, outside the transaction. */
  caller: AsyncContext | undefined;
  held: DeferredDelivery[] = [];
  state: 'open' | UnitOutcome = 'open';
  /** The request that it is around, if it was opened before that request's adapter. */
  private response: { readonly held: unknown } | undefined;
  private endCallbacks: ((outcome: UnitOutcome) => void)[] | undefined;

  constructor(
    public parent: UnitOfWork | undefined,
    readonly transaction?: TransactionInfo,
  ) {
    this.caller = parent?.caller ?? captureAsyncContext();
  }

  /** Lets go of the units before it, or work that starts the next unit from inside the last would keep them all. */
  end(state: UnitOutcome): void {
    this.state = state;
    this.parent = uncommitted(this.parent);
    this.caller = undefined;
    if (this.endCallbacks) for (const callback of this.endCallbacks) callback(state);
  }

  onEnd(callback: (outcome: UnitOutcome) => void): void {
    this.endCallbacks = [...(this.endCallbacks ?? []), callback];
  }

  /** Returns this unit, unless a request that starts inside it cannot be a part of it: it is over, or another's. */
  claimFor(response: { readonly held: unknown }): UnitOfWork | undefined {
    if (this.rolledBack || this.response?.held) return undefined;
    this.response = response;
    return this;
  }

  /** Whether a request has started inside it. */
  get wasClaimed(): boolean {
    return this.response !== undefined;
  }

  get rolledBack(): boolean {
    return this.state === 'rolledBack' || this.state === 'unknown' || !!this.parent?.rolledBack;
  }
}

/** A committed unit counts as its parent, or as none. */
export function uncommitted(unit: UnitOfWork | undefined): UnitOfWork | undefined {
  while (unit?.state === 'committed') unit = unit.parent;
  return unit;
}
