import { TidingsError } from '@tidings/dispatcher';
import type { Claim } from '../queue/boss.js';
import type { Claims } from './claims.js';

export function claimLost(): TidingsError {
  return new TidingsError(
    'TIDINGS_CLAIM_LOST',
    'This attempt has lost its job to another, as its heartbeat did not reach the database for 10 s. Look for an outage, or a listener that blocks the event loop.',
  );
}

/** One attempt's hold on its job. Once that is lost or cannot be confirmed, its signal aborts. */
export class Lease {
  readonly claim: Claim;
  readonly #claims: Claims;
  readonly #controller = new AbortController();

  constructor(claim: Claim, claims: Claims) {
    this.claim = claim;
    this.#claims = claims;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    this.#controller.abort(reason);
  }

  /** Returns a promise, which renews the claim or rejects, only if the claim is in doubt. */
  readonly check = (): Promise<void> | undefined => {
    if (!this.#claims.isInDoubt(this.claim)) return undefined;
    return this.#expect(this.#claims.heartbeat([this.claim]).then((missed) => missed.length === 0));
  };

  /** Asks the database, and rejects unless the job is this attempt's. */
  confirm(): Promise<void> {
    return this.#expect(this.#claims.isCurrent(this.claim));
  }

  async #expect(isHeld: Promise<boolean>): Promise<void> {
    try {
      if (!(await isHeld)) throw claimLost();
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }
}
