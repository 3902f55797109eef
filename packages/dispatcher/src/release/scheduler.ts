import type { Report } from '../call/report.js';
import type { Unfinished } from '../call/unfinished.js';
import type { LoopGuard } from '../guard/loop-guard.js';
import type { Occurrence } from '../guard/occurrence.js';
import { type Outcome, RAN } from '../intercept/interceptor.js';
import type { Retry } from '../route/listener.js';
import type { Subscription } from '../route/subscription.js';
import { nextTurn, sleep } from '../runtime/timers.js';
import type { Batch, DeferredDelivery } from './deferred-delivery.js';
import { DELIVERIES_PER_TURN, ListenerQueue } from './listener-queue.js';
import { backOff } from './retry.js';
import type { UnitOfWork } from './unit-of-work.js';

/** How long a batch waits for room in the backlog. It has to give up, since that work may be waiting for it. */
const PATIENCE_MS = 5000;

/** Bounds the backlog of deferred deliveries, takes each to its moment, and runs it. */
export class Scheduler {
  private backlog = 0;
  private readonly queues = new WeakMap<Subscription, ListenerQueue>();

  constructor(
    readonly limit: number,
    readonly report: Report,
    private readonly guard: LoopGuard,
    readonly unfinished: Unfinished,
    readonly shuttingDown: AbortSignal,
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
   * left, each goes to its moment. Returns a promise if some run now.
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
      if (delivery === 'durable') deferred.settle({ status: 'stored' });
      else if (delivery === 'afterRollback' && !deferred.rolledBack)
        deferred.settle({ status: 'dropped', reason: 'notRolledBack' });
      else if (deferred.recurs && this.shuttingDown.aborted) deferred.settle({ status: 'dropped', reason: 'shutdown' });
      else if (delivery === 'afterResponse') (deferred.event.response?.held ?? background).push(deferred);
      // If each step of a recurring listener waited for the next, they would all stay in memory, and block timers.
      else (delivery === 'background' || deferred.recurs ? background : now).push(deferred);
    }
    if (background.length > 0) void this.runInBackground(background);
    return now.length > 0 ? this.run(now) : undefined;
  }

  /**
   * Gives each of these released deliveries an attempt: in its listener's queue if that has one, or else in one batch.
   *
   * @param moment What the batch waits for.
   */
  async start(deliveries: DeferredDelivery[], moment?: Promise<void>): Promise<void> {
    this.accept(deliveries);
    const [queued, batch] = [deliveries.filter(hasQueue), deliveries.filter((delivery) => !hasQueue(delivery))];
    // As late as a background delivery, or it would overtake one that was released before it.
    const inQueues = queued.length > 0 && nextTurn().then(() => this.runInQueues(queued));
    if (moment) await moment;
    await this.run(batch);
    await inQueues;
  }

  /** Records released deliveries, and puts them in the order of their turns, which a nested dispatch may have mixed up. */
  private accept(deliveries: DeferredDelivery[]): void {
    for (let index = 1; index < deliveries.length; index++) {
      if ((deliveries[index]?.serial ?? 0) < (deliveries[index - 1]?.serial ?? 0))
        deliveries.sort((a, b) => a.serial - b.serial);
    }
    for (const delivery of deliveries) delivery.accept(this.unfinished);
  }

  private runInQueues(deliveries: DeferredDelivery[]): Promise<unknown> {
    return Promise.all(deliveries.map((delivery) => this.runInQueue(delivery)));
  }

  private runInQueue(delivery: DeferredDelivery): Promise<void> {
    const { subscription } = delivery;
    const queue = this.queues.get(subscription) ?? new ListenerQueue(delivery.concurrency as number);
    this.queues.set(subscription, queue);
    return queue.run(() => this.run([delivery]));
  }

  /**
   * Runs a batch one at a time. Nothing outside a `try` makes a call, so that a nearly full stack loses no delivery.
   *
   * It lets the event loop turn after every 100 deliveries. If the deliveries that it has caused take more room than is
   * left, it waits for those.
   */
  private async run(deliveries: DeferredDelivery[]): Promise<void> {
    const batch = deliveries.length > 1 ? { unfinishedEffects: 0 } : undefined;
    let isPatient = true;
    try {
      this.accept(deliveries);
    } catch {
      // The stack ran out.
      await undefined;
      this.accept(deliveries);
    }

    for (let index = 0; index < deliveries.length; index++) {
      const delivery = deliveries[index] as DeferredDelivery;
      if (index > 0 && index % DELIVERIES_PER_TURN === 0) await nextTurn();
      if (isPatient && batch?.unfinishedEffects && this.isCrowdedBy(batch)) isPatient = await this.waitForRoom(batch);
      let outcome: Outcome = RAN;
      try {
        const promise = delivery.start(batch);
        if (promise) await promise;
      } catch (error) {
        outcome = { status: 'failed', error };
        // If the stack ran out, there is room to go on only after a wait. A revoked proxy throws when it is looked at.
        try {
          if (error instanceof RangeError) await undefined;
        } catch {}
      }
      delivery.end(outcome, this.report);
      if (delivery.state === 'retrying') void this.retry(delivery);
    }
  }

  /** A later attempt holds up neither its batch nor its queue. Only `drain` waits for it. */
  private async retry(delivery: DeferredDelivery): Promise<void> {
    await backOff(delivery.subscription.retry as Retry, delivery.attempt);
    delivery.state = 'queued';
    await this.runInBackground([delivery]);
  }

  private async runInBackground(deliveries: DeferredDelivery[]): Promise<void> {
    try {
      this.accept(deliveries);
      await nextTurn();
    } catch {
      // The stack ran out.
      await undefined;
      this.accept(deliveries);
      await nextTurn();
    }
    for (const delivery of deliveries) if (hasQueue(delivery)) void this.runInQueue(delivery);
    await this.run(deliveries.filter((delivery) => !hasQueue(delivery)));
  }

  private isCrowdedBy({ unfinishedEffects }: Batch): boolean {
    return unfinishedEffects > this.limit - this.backlog;
  }

  /** Resolves with whether enough of the batch's effects have ended in time. */
  private async waitForRoom(batch: Batch): Promise<boolean> {
    await nextTurn();
    for (let ms = 0; ms < PATIENCE_MS && this.isCrowdedBy(batch); ms += 5) await sleep(5);
    return !this.isCrowdedBy(batch);
  }
}

const hasQueue = ({ concurrency }: DeferredDelivery): boolean => concurrency !== undefined;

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
