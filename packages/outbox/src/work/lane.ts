import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Claim } from '../queue/boss.js';
import type { FailedAttempt } from '../queue/queue.js';
import { detached } from '../runtime/detached.js';
import type { Claims } from './claims.js';

interface LaneOptions {
  readonly claims: Claims;
  run(claim: Claim): Promise<FailedAttempt | undefined>;
  isSubscribed(): boolean;
  onError(error: unknown): void;
}

/** A claim costs a round trip, so while jobs are quick, up to this many are claimed ahead of a free slot. */
const MAX_AHEAD = 250;
/** Jobs count as quick when all of a batch has started within this time. */
const QUICK_MS = 50;
/** What has not started by then is stuck behind slow jobs, and goes back for other workers. */
const GIVE_BACK_MS = 250;

/** Runs one listener's jobs, each in a slot of its own, so that a slow one holds up no other. */
export class Lane {
  readonly claims: Claims;
  concurrency = 0;
  readonly #options: LaneOptions;
  readonly #running = new Set<Promise<void>>();
  #ready: Claim[] = [];
  #ahead = 0;
  #claimedAt = 0;
  #batchWasFull = false;
  #mayHaveJobs = false;
  #claiming: Promise<void> | undefined;
  #giveBackTimer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(options: LaneOptions) {
    this.claims = options.claims;
    this.#options = options;
  }

  wake(): void {
    this.#mayHaveJobs = true;
    this.#advance();
  }

  /** Lets the running jobs finish, and starts no more. */
  async stop(): Promise<void> {
    this.#stopped = true;
    this.claims.stopRetrying();
    await this.#claiming;
    this.#giveBack();
    await Promise.all(this.#running);
    await this.claims.written();
  }

  get #freeSlots(): number {
    return this.#stopped ? 0 : this.concurrency - this.#running.size;
  }

  #advance(): void {
    while (this.#freeSlots > 0 && this.#ready.length > 0) this.#start(this.#ready.shift() as Claim);
    if (this.#freeSlots > 0 && this.#mayHaveJobs && !this.#claiming) {
      this.#claiming = detached(() => this.#claim())
        .catch(this.#options.onError)
        .finally(() => {
          this.#claiming = undefined;
          this.#advance();
        });
    }
  }

  #start(claim: Claim): void {
    const running = detached(() => this.#run(claim)).finally(() => {
      this.#running.delete(running);
      this.#advance();
    });
    this.#running.add(running);
  }

  async #run(claim: Claim): Promise<void> {
    // The listener may call `close`, so its slot has to be on record before it starts.
    await undefined;
    const failure = await this.#options.run(claim);
    if (!failure) return this.claims.complete(claim);
    await this.claims.fail(claim, failure);
    this.#mayHaveJobs = true;
  }

  async #claim(): Promise<void> {
    clearTimeout(this.#giveBackTimer);
    const quick = this.#batchWasFull && performance.now() - this.#claimedAt < QUICK_MS;
    this.#ahead = quick ? Math.min(MAX_AHEAD, this.#ahead * 2 + 4) : this.#ahead >> 1;
    // PGlite answers without a turn of the event loop, so a backlog would starve everything else.
    await nextTurn();
    this.#mayHaveJobs = false;
    if (this.#stopped) return;
    const count = this.#freeSlots + this.#ahead;
    this.#ready = await this.claims.take(count);
    this.#claimedAt = performance.now();
    this.#batchWasFull = this.#ready.length === count;
    if (this.#ready.length > 0 && !this.#options.isSubscribed()) {
      this.#giveBack();
      this.#mayHaveJobs = false;
      return;
    }
    this.#mayHaveJobs ||= this.#batchWasFull;
    if (this.#ready.length > this.#freeSlots) this.#giveBackTimer = setTimeout(() => this.#giveBack(), GIVE_BACK_MS);
  }

  #giveBack(): void {
    clearTimeout(this.#giveBackTimer);
    if (this.#ready.length === 0) return;
    this.claims.giveBack(this.#ready.splice(0));
    this.#ahead = 0;
    this.#mayHaveJobs = true;
  }
}
