import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Attempt, Release } from '../queue/attempt-statements.js';
import type { Claim } from '../queue/boss.js';
import type { Claiming } from '../queue/claiming.js';
import type { Batch } from '../queue/keyed-claims.js';
import { SILENT_SECONDS } from '../queue/recovery.js';
import { Moment } from '../runtime/moment.js';

/** How a claim ends. `onError` has been told of a failure. */
export type Ending = 'completed' | Release | { readonly error: unknown; readonly isFinal: boolean };

const RETRY_MS = 500;
/** A younger claim needs no heartbeat, which would only contend with the write that ends it. */
const FRESH_MS = 1000;

interface Write {
  /** There is no list once the write has begun. */
  claims: Claim[] | undefined;
  readonly written: Promise<void>;
}

interface Owner {
  /** False on the embedded database, where no other worker can take a job. */
  readonly canLapse: boolean;
  /** A job has run, and its end was not written, since it had passed to another attempt. */
  onEndLost(claim: Claim): void;
  onError(error: unknown): void;
}

/** A worker's jobs, from the claim until the database knows how they ended. */
export class Claims {
  readonly #claiming: Claiming;
  readonly #owner: Owner;
  /** With the moment when the last statement was sent that found the claim to be this worker's. */
  readonly #held = new Map<Claim, Moment>();
  /** Claims that end alike are written together: in the next turn of the event loop, or after the write before theirs. */
  readonly #writes = new Map<string, Write>();
  #state: 'working' | 'closing' | 'closed' = 'working';

  constructor(claiming: Claiming, owner: Owner) {
    this.#claiming = claiming;
    this.#owner = owner;
  }

  async take(queue: string, count: number, formerQueues: readonly string[]): Promise<Batch> {
    const sent = new Moment();
    const batch = await this.#claiming.claim(queue, count, formerQueues);
    for (const claim of batch.claims) this.#held.set(claim, sent);
    return batch;
  }

  holds({ id, retryCount }: Attempt): boolean {
    return [...this.#held.keys()].some((claim) => claim.id === id && claim.retryCount === retryCount);
  }

  /** Whether so much time has passed without a heartbeat that the claim may have lapsed, or is about to. */
  isInDoubt(claim: Claim): boolean {
    return this.#owner.canLapse && (this.#held.get(claim)?.msAgo ?? Infinity) > SILENT_SECONDS * 1000;
  }

  /** Asks the database. */
  async isCurrent(claim: Claim): Promise<boolean> {
    return !this.#owner.canLapse || this.#claiming.isCurrent(claim);
  }

  /** Resolves with those that were not reached: they have passed to another attempt, or have ended meanwhile. */
  async heartbeat(claims = this.#withoutRecentHeartbeat()): Promise<Claim[]> {
    if (claims.length === 0) return [];
    const sent = new Moment();
    const reached = await this.#claiming.heartbeat(claims);
    for (const claim of claims) if (reached.has(claim.id) && this.#held.has(claim)) this.#held.set(claim, sent);
    return claims.filter(({ id }) => !reached.has(id));
  }

  /** Resolves when it has been written, or given up. */
  end(claim: Claim, ending: Ending): Promise<void> {
    if (typeof ending === 'object')
      return this.#write([claim], ending, () => this.#claiming.fail(claim, ending.error, ending.isFinal));
    const key = `${ending} ${claim.name}`;
    const latest = this.#writes.get(key);
    if (latest?.claims) {
      latest.claims.push(claim);
      return latest.written;
    }
    const claims = [claim];
    const send = (): Promise<Set<string>> =>
      ending === 'completed' ? this.#claiming.complete(claims) : this.#claiming.release(claims, ending);
    const write = async (): Promise<void> => {
      await Promise.all([latest?.written, nextTurn()]);
      next.claims = undefined;
      await this.#write(claims, ending, send);
      if (this.#writes.get(key) === next) this.#writes.delete(key);
    };
    const next: Write = { claims, written: write() };
    this.#writes.set(key, next);
    return next.written;
  }

  /** From now on a write that fails is given up: its job comes back like a crashed worker's. */
  stopRetrying(): void {
    if (this.#state === 'working') this.#state = 'closing';
  }

  /** From now on nothing is written. */
  close(): void {
    this.#state = 'closed';
  }

  #withoutRecentHeartbeat(): Claim[] {
    return [...this.#held].flatMap(([claim, sent]) => (sent.msAgo > FRESH_MS ? [claim] : []));
  }

  /** Keeps trying, so that an outage does not make a finished job run again. */
  async #write(claims: Claim[], ending: Ending, send: () => Promise<Set<string>>): Promise<void> {
    const hasRun = ending === 'completed' || typeof ending === 'object';
    for (let tries = 1; this.#state !== 'closed'; tries++) {
      try {
        const reached = await send();
        // A try that seemed to fail may have been carried out, and then leaves nothing to reach.
        const lost = hasRun && tries === 1 ? claims.filter(({ id }) => !reached.has(id)) : [];
        for (const claim of lost) if (this.isInDoubt(claim)) this.#owner.onEndLost(claim);
        break;
      } catch (error) {
        if (tries === 1) this.#owner.onError(error);
        if (this.#state !== 'working') break;
        await sleep(RETRY_MS);
      }
    }
    for (const claim of claims) this.#held.delete(claim);
  }
}
