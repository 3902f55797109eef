import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Line } from '../database/database.js';
import type { Claim } from '../queue/boss.js';
import type { FailedAttempt, Queue } from '../queue/queue.js';

const RETRY_MS = 500;
/** A younger claim needs no heartbeat, which would only contend with the write that ends it. */
const FRESH_MS = 1000;

/** One listener's jobs, from the claim until the database knows how they ended. */
export class Claims {
  readonly #listener: string;
  readonly #queue: Queue;
  readonly #onError: (error: unknown) => void;
  /** With the time of each claim. */
  readonly #held = new Map<Claim, number>();
  readonly #writes = new Set<Promise<void>>();
  readonly #completed: Claim[] = [];
  #closing = false;

  constructor(listener: string, queue: Queue, onError: (error: unknown) => void) {
    this.#listener = listener;
    this.#queue = queue;
    this.#onError = onError;
  }

  async take(count: number): Promise<Claim[]> {
    const claims = await this.#queue.claim(this.#listener, count);
    const now = performance.now();
    for (const claim of claims) this.#held.set(claim, now);
    return claims;
  }

  async heartbeat(line: Line): Promise<void> {
    const due = [...this.#held].flatMap(([claim, since]) => (performance.now() - since > FRESH_MS ? [claim] : []));
    if (due.length > 0) await this.#queue.heartbeat(this.#listener, due, line);
  }

  /** Jobs that end in the same turn of the event loop are written together. */
  complete(claim: Claim): void {
    if (this.#completed.push(claim) > 1) return;
    void this.#track(async () => {
      await nextTurn();
      const batch = this.#completed.splice(0);
      await this.#settle(batch, () => this.#queue.complete(this.#listener, batch));
    });
  }

  fail(claim: Claim, failure: FailedAttempt): Promise<void> {
    return this.#track(() => this.#settle([claim], () => this.#queue.fail(this.#listener, claim, failure)));
  }

  giveBack(claims: Claim[]): void {
    if (claims.length === 0) return;
    void this.#track(() => this.#settle(claims, () => this.#queue.giveBack(this.#listener, claims)));
  }

  /** From now on a write that fails is given up: its job comes back like a crashed worker's. */
  stopRetrying(): void {
    this.#closing = true;
  }

  async written(): Promise<void> {
    await Promise.all(this.#writes);
  }

  #track(write: () => Promise<void>): Promise<void> {
    const writing = write().finally(() => this.#writes.delete(writing));
    this.#writes.add(writing);
    return writing;
  }

  /** Keeps trying, so that an outage does not make a finished job run again. */
  async #settle(claims: Claim[], write: () => Promise<void>): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        await write();
        break;
      } catch (error) {
        if (tries === 1) this.#onError(error);
        if (this.#closing) break;
        await sleep(RETRY_MS);
      }
    }
    for (const claim of claims) this.#held.delete(claim);
  }
}
