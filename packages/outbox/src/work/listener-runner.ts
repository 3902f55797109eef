import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Claim } from '../queue/boss.js';
import type { Batch } from '../queue/keyed-claims.js';
import { isKeyed, parseQueueName } from '../queue/queue-name.js';
import { isIsolated } from '../queue/recovery.js';
import { detached } from '../runtime/detached.js';
import type { Claims, Ending } from './claims.js';
import type { ServedListener } from './served-listener.js';

/** What a runner needs of its worker. */
export interface RunnerHost {
  readonly claims: Claims;
  readonly defaultConcurrency: number;
  /** The listener as it is subscribed now, if it is. */
  find(name: string): ServedListener | undefined;
  /** Whether jobs may be claimed from the queue now. */
  prepare(listener: ServedListener, queue: string): Promise<boolean>;
  /** Takes the worker's one place for an isolated job, if that is free. `run` frees it. */
  takeIsolation(): boolean;
  run(listener: ServedListener, claim: Claim): Promise<Ending>;
  onError(error: unknown): void;
}

/** A claim costs a round trip, so while jobs are quick, up to this many are claimed ahead of a free slot. */
const MAX_AHEAD = 250;
const MAX_BATCH = 1000;
/** Jobs count as quick when all of a batch has started within this time. */
const QUICK_MS = 50;
/** What has not started by then is stuck behind slow jobs, and goes back for other workers. */
const GIVE_BACK_MS = 250;
/** While every key is held, the walk over them would keep the database busy, so it rests this long after each claim. */
const REST_MS = 50;

/** Runs one listener's jobs, each in a slot of its own, so that a slow one holds up no other. */
export class ListenerRunner {
  readonly #name: string;
  readonly #host: RunnerHost;
  /** The queues that may have jobs, in the order in which they are asked. */
  readonly #due = new Set<string>();
  /** Each job that has started or been given back, until the database knows. */
  readonly #unwritten = new Set<Promise<void>>();
  #listener: ServedListener | undefined;
  #running = 0;
  #ready: Claim[] = [];
  #ahead = 0;
  #claimedAt = 0;
  #batchWasFull = false;
  #claiming: Promise<void> | undefined;
  #giveBackTimer: NodeJS.Timeout | undefined;
  /** How often the walk over the keys has come to the last one since it found a job. Twice means a whole round. */
  #endsOfWalk = 0;
  #restTimer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(name: string, host: RunnerHost) {
    this.#name = name;
    this.#host = host;
  }

  wake(queue: string): void {
    this.#due.add(queue);
    this.#advance();
  }

  /** Lets the running jobs finish, and starts no more. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#claiming;
    clearTimeout(this.#restTimer);
    this.#giveBackReady();
    await Promise.all(this.#unwritten);
  }

  get #freeSlots(): number {
    const concurrency = this.#listener?.info.concurrency ?? this.#host.defaultConcurrency;
    return this.#stopped ? 0 : concurrency - this.#running;
  }

  #advance(): void {
    while (this.#freeSlots > 0 && this.#ready.length > 0) this.#start(this.#ready.shift() as Claim);
    if (this.#freeSlots > 0 && this.#due.size > 0 && !this.#claiming) {
      this.#claiming = detached(() => this.#claim())
        .catch(this.#host.onError)
        .finally(() => {
          this.#claiming = undefined;
          this.#advance();
        });
    }
  }

  #start(claim: Claim): void {
    const listener = this.#listener as ServedListener;
    this.#running++;
    this.#track(detached(() => this.#run(listener, claim)));
  }

  async #run(listener: ServedListener, claim: Claim): Promise<void> {
    // The listener may call `close`, so its job has to be on record before it starts.
    await undefined;
    const ending = await this.#host.run(listener, claim);
    const written = this.#host.claims.end(claim, ending);
    // Failures are written one by one, so each keeps its slot until then.
    if (typeof ending === 'object') await written;
    this.#running--;
    this.#advance();
    await written;
    // It may be due again, or have freed its key or the place for an isolated job.
    if (typeof ending === 'object' || isKeyed(claim.name) || isIsolated(claim)) this.wake(claim.name);
  }

  async #claim(): Promise<void> {
    clearTimeout(this.#giveBackTimer);
    const quick = this.#batchWasFull && performance.now() - this.#claimedAt < QUICK_MS;
    this.#ahead = quick ? Math.min(MAX_AHEAD, this.#ahead * 2 + 4) : this.#ahead >> 1;
    // PGlite answers without a turn of the event loop, so a backlog would starve everything else.
    await nextTurn();
    const [queue = ''] = this.#due;
    this.#due.delete(queue);
    const listener = this.#host.find(this.#name);
    this.#listener = listener;
    if (!listener || this.#freeSlots <= 0 || parseQueueName(queue).version > listener.newestVersion) return;
    if (!(await this.#host.prepare(listener, queue))) return;

    const count = Math.min(this.#freeSlots + this.#ahead, MAX_BATCH);
    if (count <= 0) return;
    const { claims, isCutShort } = await this.#host.claims.take(queue, count, listener.formerKeyedQueues);
    this.#claimedAt = performance.now();
    this.#listener = claims.length > 0 ? this.#host.find(this.#name) : listener;
    const admitted = this.#listener ? this.#admit(claims) : [];
    // Before any starts: it may be the one that crashes the process, and must then be found alone.
    if (admitted.length < claims.length) await this.#giveBack(claims.filter((claim) => !admitted.includes(claim)));
    this.#ready = admitted;
    this.#batchWasFull = admitted.length === count;
    if (this.#batchWasFull) this.#due.add(queue);
    if (isKeyed(queue)) this.#walkOn(queue, { claims, isCutShort });
    if (admitted.length > this.#freeSlots) this.#giveBackTimer = setTimeout(() => this.#giveBackReady(), GIVE_BACK_MS);
  }

  #walkOn(queue: string, { claims, isCutShort }: Batch): void {
    clearTimeout(this.#restTimer);
    if (claims.length > 0) this.#endsOfWalk = 0;
    if (!isCutShort) this.#endsOfWalk++;
    else if (this.#endsOfWalk < 2) this.#due.add(queue);
    else this.#restTimer = setTimeout(() => this.wake(queue), REST_MS);
  }

  /** All but the isolated ones, and first one of those, if the worker has room for it. */
  #admit(claims: Claim[]): Claim[] {
    const isolated = claims.find(isIsolated);
    if (!isolated) return claims;
    const others = claims.filter((claim) => !isIsolated(claim));
    return this.#freeSlots > 0 && this.#host.takeIsolation() ? [isolated, ...others] : others;
  }

  #giveBackReady(): void {
    clearTimeout(this.#giveBackTimer);
    const claims = this.#ready.splice(0);
    if (!claims[0]) return;
    const queue = claims[0].name;
    this.#ahead = 0;
    this.#track(this.#giveBack(claims).then(() => this.wake(queue)));
  }

  async #giveBack(claims: Claim[]): Promise<void> {
    await Promise.all(claims.map((claim) => this.#host.claims.end(claim, 'unstarted')));
  }

  #track(work: Promise<void>): void {
    const tracked = work.finally(() => this.#unwritten.delete(tracked));
    this.#unwritten.add(tracked);
  }
}
