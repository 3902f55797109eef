import type { UnitInfo } from '../intercept/interceptor.js';
import { type AsyncContext, captureAsyncContext } from '../runtime/async-context.js';
import type { DeferredDelivery } from './deferred-delivery.js';

/** One call of `unitOfWork`. */
export class UnitOfWork implements UnitInfo {
  /** Where the outermost unit was called: inside the request, outside the transaction. */
  caller: AsyncContext | undefined;
  held: DeferredDelivery[] = [];
  state: 'open' | 'committed' | 'rolledBack' = 'open';
  /** The request that it is around, if it was opened before that request's adapter. */
  private response: { readonly held: unknown } | undefined;

  constructor(public parent: UnitOfWork | undefined) {
    this.caller = parent?.caller ?? captureAsyncContext();
  }

  /** Lets go of the units before it, or work that starts the next unit from inside the last would keep them all. */
  end(state: 'committed' | 'rolledBack'): void {
    this.state = state;
    this.parent = uncommitted(this.parent);
    this.caller = undefined;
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
    return this.state === 'rolledBack' || !!this.parent?.rolledBack;
  }
}

/** A committed unit counts as its parent, or as none. */
export function uncommitted(unit: UnitOfWork | undefined): UnitOfWork | undefined {
  while (unit?.state === 'committed') unit = unit.parent;
  return unit;
}
