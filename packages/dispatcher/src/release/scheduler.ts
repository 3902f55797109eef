import type { Report } from '../call/report.js';
import type { LoopGuard } from '../guard/loop-guard.js';
import type { Occurrence } from '../guard/occurrence.js';
import { type Outcome, RAN } from '../intercept/interceptor.js';
import type { Activity } from '../runtime/activity.js';
import { nextTurn, sleep } from '../runtime/timers.js';
import type { DeferredDelivery } from './deferred-delivery.js';
import type { UnitOfWork } from './unit-of-work.js';

/** A batch lets the event loop turn after this many deliveries, for timers, readers and background work. */
const DELIVERIES_PER_TURN = 100;

/** How long a large batch waits for room in the backlog. It has to give up, since that work may be waiting for it. */
const PATIENCE_MS = 5000;

/** Bounds the backlog of deferred deliveries, takes each to its moment, and runs it. */
export class Scheduler {
  private backlog = 0;
  private backgroundBatches = 0;

  constructor(
    readonly limit: number,
    readonly report: Report,
    private readonly guard: LoopGuard,
    readonly activity: Activity,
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
    if (background.length > 0) void this.activity.track(this.runInBackground(background));
    return now.length > 0 ? this.run(now) : undefined;
  }

  /** Runs a batch one at a time, in the order of their turns, which a nested dispatch may have mixed up. */
  async run(batch: DeferredDelivery[]): Promise<void> {
    // Nothing outside a `try` makes a call in the usual case, so that a nearly full stack loses no delivery.
    for (let index = 1; index < batch.length; index++) {
      if ((batch[index]?.serial ?? 0) < (batch[index - 1]?.serial ?? 0)) batch.sort((a, b) => a.serial - b.serial);
    }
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
    }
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
    await this.run(batch);
    this.backgroundBatches--;
  }

  /** Resolves with whether the background work has brought the backlog down to `size`. */
  private async waitForRoom(size: number): Promise<boolean> {
    await nextTurn();
    for (let ms = 0; ms < PATIENCE_MS && this.backlog > size && this.backgroundBatches > 0; ms += 5) await sleep(5);
    return this.backlog <= size;
  }
}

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
