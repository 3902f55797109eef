import type { Report } from '../call/report.js';
import type { UnfinishedList } from '../call/running.js';
import type { LoopGuard } from '../guard/loop-guard.js';
import type { Occurrence } from '../guard/occurrence.js';
import { type Outcome, RAN } from '../intercept/interceptor.js';
import type { Retry } from '../route/listener.js';
import type { Subscription } from '../route/subscription.js';
import type { Activity } from '../runtime/activity.js';
import { nextTurn, sleep } from '../runtime/timers.js';
import type { DeferredDelivery } from './deferred-delivery.js';
import { DELIVERIES_PER_TURN, ListenerQueue } from './listener-queue.js';
import { backOff } from './retry.js';
import type { UnitOfWork } from './unit-of-work.js';

/** How long a large batch waits for room in the backlog. It has to give up, since that work may be waiting for it. */
const PATIENCE_MS = 5000;

/** Bounds the backlog of deferred deliveries, takes each to its moment, and runs it. */
export class Scheduler {
  private backlog = 0;
  private backgroundBatches = 0;
  private readonly queues = new WeakMap<Subscription, ListenerQueue>();

  constructor(
    readonly limit: number,
    readonly report: Report,
    private readonly guard: LoopGuard,
    readonly activity: Activity,
    private readonly unfinished: UnfinishedList,
  ) {}

  /** Makes room for one delivery, if there is any, and returns what frees it. */
  reserve(occurrence: Occurrence): (() => void) | undefined {
    // Under a repeated event it uses the loop guard's room first, so that a loop crowds no other event out.
    const inBacklog = occurrence.loop && !this.guard.isFull ? 0 : 1;
    if (this.backlog + inBacklog > this.limit) return undefined;
    this.backlog += inBacklog;
    this.guard.count(occurrence, 1);
    return () => {
      this.backlog -= inBacklog;
      this.guard.count(occurrence, -1);
    };
  }

  /**
   * Passes deliveries outwards from `unit` to the first one that is still open, which may keep the array. With none
   * left, each goes to its moment. Returns a promise if some run now, which the caller has `drain` wait for.
   */
  release(deliveries: DeferredDelivery[], unit: UnitOfWork | undefined): Promise<void> | undefined {
    for (; unit; unit = unit.parent) {
      if (unit.state === 'rolledBack') deliveries = rollBack(deliveries);
      if (unit.state === 'unknown') deliveries = dropUndecided(deliveries);
      if (unit.state !== 'open') continue;
      if (unit.held.length === 0) unit.held = deliveries;
      else for (const delivery of deliveries) unit.held.push(delivery);
      return undefined;
    }

    const now: DeferredDelivery[] = [];
    const background: DeferredDelivery[] = [];
    for (const deferred of deliveries) {
      const { delivery } = deferred.subscription;
      // If each step of a recurring listener waited for the next, they would all stay in memory, and block timers.
      if (delivery === 'afterCommit' || deferred.rolledBack) (deferred.recurs ? background : now).push(deferred);
      else if (delivery === 'durable') deferred.settle({ status: 'stored' });
      else if (delivery === 'afterRollback') deferred.settle({ status: 'dropped', reason: 'notRolledBack' });
      else if (delivery === 'afterResponse') (deferred.event.response?.held ?? background).push(deferred);
      else background.push(deferred);
    }
    if (background.length > 0) void this.activity.track(this.runInBackground(this.accept(background)));
    return now.length > 0 ? this.run(this.accept(now)) : undefined;
  }

  /**
   * Lists released deliveries, and puts them in the order of their turns, which a nested dispatch may have mixed up.
   */
  accept(batch: DeferredDelivery[]): DeferredDelivery[] {
    for (let index = 1; index < batch.length; index++) {
      if ((batch[index]?.serial ?? 0) < (batch[index - 1]?.serial ?? 0)) batch.sort((a, b) => a.serial - b.serial);
    }
    for (const delivery of batch) delivery.listIn(this.unfinished);
    return batch;
  }

  /**
   * Gives each of these accepted deliveries an attempt: in its listener's queue if that has one, or else in one batch.
   */
  start(deliveries: DeferredDelivery[]): Promise<unknown> {
    if (!deliveries.some(hasQueue)) return this.run(deliveries);
    const queued = deliveries.filter(hasQueue).map((delivery) => this.runInQueue(delivery));
    return Promise.all([this.run(deliveries.filter((delivery) => !hasQueue(delivery))), ...queued]);
  }

  private runInQueue(delivery: DeferredDelivery): Promise<void> {
    const { subscription } = delivery;
    const queue = this.queues.get(subscription) ?? new ListenerQueue(subscription.concurrency as number);
    this.queues.set(subscription, queue);
    return queue.run(() => this.run([delivery]));
  }

  /**
   * Runs a batch one at a time. Nothing outside a `try` makes a call, so that a nearly full stack loses no delivery.
   *
   * It lets the event loop turn after every 100 deliveries. A large batch that fills half of the free room with the
   * background deliveries that it causes waits for those, up to 5 seconds at a time.
   */
  private async run(batch: DeferredDelivery[]): Promise<void> {
    // A large batch may fill half of the free room with the deliveries that it causes. Then it waits for those.
    let crowdedAt = batch.length > this.limit / 100 ? (this.backlog + this.limit) / 2 : Infinity;

    for (let index = 0; index < batch.length; index++) {
      const delivery = batch[index] as DeferredDelivery;
      if (index > 0 && index % DELIVERIES_PER_TURN === 0) await nextTurn();
      if (this.backlog > crowdedAt && !(await this.waitForRoom(crowdedAt))) crowdedAt = Infinity;
      const { occurrence } = delivery.event.cause;
      let hasWaited = false;
      let outcome: Outcome = RAN;
      try {
        const promise = delivery.start();
        if (promise) {
          this.guard.weigh(occurrence, 1);
          hasWaited = true;
          await promise;
        }
      } catch (error) {
        outcome = { status: 'failed', error };
        // If the stack ran out, there is room to go on only after a wait. A revoked proxy throws when it is looked at.
        try {
          if (error instanceof RangeError) await undefined;
        } catch {}
      }
      if (hasWaited) this.guard.weigh(occurrence, -1);
      delivery.end(outcome, this.report);
      if (delivery.state === 'retrying')
        void this.activity.track(this.retry(delivery), delivery.event.response?.activity);
    }
  }

  /** A later attempt holds up neither its batch nor its queue. Only `drain` waits for it. */
  private async retry(delivery: DeferredDelivery): Promise<void> {
    await backOff(delivery.subscription.retry as Retry, delivery.attempt);
    delivery.state = 'queued';
    await this.runInBackground([delivery]);
  }

  private async runInBackground(batch: DeferredDelivery[]): Promise<void> {
    try {
      await nextTurn();
    } catch {
      // The stack ran out.
      await undefined;
      await nextTurn();
    }
    this.backgroundBatches++;
    await this.start(batch);
    this.backgroundBatches--;
  }

  /** Resolves with whether the background work has brought the backlog down to `size`. */
  private async waitForRoom(size: number): Promise<boolean> {
    await nextTurn();
    for (let ms = 0; ms < PATIENCE_MS && this.backlog > size && this.backgroundBatches > 0; ms += 5) await sleep(5);
    return this.backlog <= size;
  }
}

const hasQueue = ({ subscription }: DeferredDelivery): boolean => subscription.concurrency !== undefined;

function rollBack(deliveries: DeferredDelivery[]): DeferredDelivery[] {
  for (const deferred of deliveries) {
    if (deferred.subscription.delivery === 'afterRollback') deferred.rolledBack = true;
    else deferred.settle({ status: 'dropped', reason: 'rolledBack' });
  }
  return deliveries.filter(({ rolledBack }) => rolledBack);
}

/** Only what a nested unit had already rolled back is sure. */
function dropUndecided(deliveries: DeferredDelivery[]): DeferredDelivery[] {
  for (const deferred of deliveries) {
    if (!deferred.rolledBack) deferred.settle({ status: 'dropped', reason: 'commitUnknown' });
  }
  return deliveries.filter(({ rolledBack }) => rolledBack);
}
