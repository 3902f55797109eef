import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Attempt, Claim } from '../queue/boss.js';
import type { Claiming } from '../queue/claiming.js';
import type { Ending } from './attempts.js';

const RETRY_MS = 500;
/** A younger claim needs no heartbeat, which would only contend with the write that ends it. */
const FRESH_MS = 1000;

interface Batch {
  /** There is no list once the write has begun. */
  claims: Claim[] | undefined;
  readonly written: Promise<void>;
}

/** A worker's jobs, from the claim until the database knows how they ended. */
export class Claims {
  readonly #claiming: Claiming;
  readonly #onError: (error: unknown) => void;
  /** With the time of each claim. */
  readonly #held = new Map<Claim, number>();
  /** Claims that end alike are written together: in the next turn of the event loop, or after the write before theirs. */
  readonly #batches = new Map<string, Batch>();
  #state: 'working' | 'closing' | 'closed' = 'working';

  constructor(claiming: Claiming, onError: (error: unknown) => void) {
    this.#claiming = claiming;
    this.#onError = onError;
  }

  async take(queue: string, count: number): Promise<Claim[]> {
    const claims = await this.#claiming.claim(queue, count);
    const now = performance.now();
    for (const claim of claims) this.#held.set(claim, now);
    return claims;
  }

  holds({ id, retryCount }: Attempt): boolean {
    return [...this.#held.keys()].some((claim) => claim.id === id && claim.retryCount === retryCount);
  }

  /** Resolves with those of the running claims that have passed to another attempt. */
  async heartbeat(isRunning: (claim: Claim) => boolean): Promise<Claim[]> {
    const due = [...this.#held].flatMap(([claim, since]) => (performance.now() - since > FRESH_MS ? [claim] : []));
    const lost: Claim[] = [];
    for (const queue of new Set(due.map(({ name }) => name))) {
      const claims = due.filter(({ name }) => name === queue);
      const kept = await this.#claiming.heartbeat(queue, claims);
      // Those that have ended meanwhile are missing too, so each of the others is asked about by itself.
      const running = claims.filter(isRunning);
      if (kept === claims.length) continue;
      lost.push(...(await this.#findLost(queue, running)));
    }
    return lost.filter(isRunning);
  }

  /** Resolves when it has been written, or given up. */
  end(claim: Claim, ending: Ending): Promise<void> {
    if (typeof ending === 'object')
      return this.#write([claim], () => this.#claiming.fail(claim, ending.error, ending.isFinal));
    const key = `${ending} ${claim.name}`;
    const latest = this.#batches.get(key);
    if (latest?.claims) {
      latest.claims.push(claim);
      return latest.written;
    }
    const claims = [claim];
    const send = (): Promise<void> =>
      ending === 'completed' ? this.#claiming.complete(claim.name, claims) : this.#claiming.release(claims, ending);
    const write = async (): Promise<void> => {
      await Promise.all([latest?.written, nextTurn()]);
      batch.claims = undefined;
      await this.#write(claims, send);
      if (this.#batches.get(key) === batch) this.#batches.delete(key);
    };
    const batch: Batch = { claims, written: write() };
    this.#batches.set(key, batch);
    return batch.written;
  }

  /** From now on a write that fails is given up: its job comes back like a crashed worker's. */
  stopRetrying(): void {
    if (this.#state === 'working') this.#state = 'closing';
  }

  /** From now on nothing is written. */
  close(): void {
    this.#state = 'closed';
  }

  /** Halves them until it has found those whose heartbeat does not count. */
  async #findLost(queue: string, claims: Claim[]): Promise<Claim[]> {
    const kept = claims.length > 0 ? await this.#claiming.heartbeat(queue, claims) : 0;
    if (kept === 0 || kept === claims.length) return kept === 0 ? claims : [];
    const half = claims.length >> 1;
    return [
      ...(await this.#findLost(queue, claims.slice(0, half))),
      ...(await this.#findLost(queue, claims.slice(half))),
    ];
  }

  /** Keeps trying, so that an outage does not make a finished job run again. */
  async #write(claims: Claim[], write: () => Promise<void>): Promise<void> {
    for (let tries = 1; this.#state !== 'closed'; tries++) {
      try {
        await write();
        break;
      } catch (error) {
        if (tries === 1) this.#onError(error);
        if (this.#state !== 'working') break;
        await sleep(RETRY_MS);
      }
    }
    for (const claim of claims) this.#held.delete(claim);
  }
}
