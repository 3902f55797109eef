import { type Dispatcher, quote, type StoredDelivery, type StoreLink, TidingsError } from '@tidings/dispatcher';
import { deliverRestored, isIncurable } from '@tidings/dispatcher/integration';
import { decodeJob, describeJob, FORMAT_VERSION, upgradePayload } from '../format/index.js';
import type { Settings } from '../options.js';
import type { Queues } from '../queue/queues.js';
import type { Transactions } from '../store/transactions.js';
import type { Ending } from './claims.js';
import { ExactlyOnce } from './exactly-once.js';
import { siteOf } from './job-site.js';
import type { Lease } from './lease.js';
import type { ServedListener } from './served-listener.js';

interface Parts {
  readonly events: Dispatcher;
  readonly link: StoreLink;
  readonly queues: Queues;
  readonly transactions: Transactions;
  readonly settings: Settings;
}

/** Runs claimed jobs through the dispatcher. */
export class Attempts {
  readonly #parts: Parts;
  readonly #exactlyOnce: ExactlyOnce;
  /** A job that waits for another build is claimed again and again, and `onError` hears of each reason once. */
  readonly #told = new Set<string>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#exactlyOnce = new ExactlyOnce(parts.queues, parts.transactions);
  }

  /** Never rejects. */
  async run(served: ServedListener, lease: Lease): Promise<Ending> {
    const { claim } = lease;
    const { version: format, event = '**', eventVersion = 1, isInstance } = describeJob(claim.data);
    const obstacle = format === FORMAT_VERSION && event !== '**' && served.obstacleTo(event, eventVersion, isInstance);
    if (!obstacle) return this.#deliver(served, lease);

    const { isFinal, reason } = obstacle;
    const listener = served.info.name;
    const message = `A stored job of ${quote(event)} for listener ${quote(listener)} cannot run, and is kept. ${reason}`;
    const error = new TidingsError('TIDINGS_UNSERVABLE_JOB', message);
    if (isFinal || !this.#told.has(message)) this.#parts.events.report(error, siteOf(claim, !isFinal, listener));
    this.#told.add(message);
    return isFinal ? { error, isFinal } : 'postponed';
  }

  async #deliver(served: ServedListener, lease: Lease): Promise<Ending> {
    const { events, link, settings } = this.#parts;
    const { claim, signal } = lease;
    const listener = served.info.name;
    const isLastAttempt = claim.retryCount >= claim.retryLimit;
    let reported: { error: unknown } | undefined;
    let isFinal = false;
    try {
      const job = decodeJob(claim.data, {
        codec: settings.codec,
        definitionOf: (event) => served.definitionOf(event),
        onDamage: (error) => events.report(error, siteOf(claim, false, listener)),
      });
      const { event, id, trail, saved, headers, metadata = { occurredAt: new Date(claim.createdOn) } } = job;
      const stored: StoredDelivery = {
        occurredAt: metadata.occurredAt,
        correlationId: metadata.correlationId,
        causationId: metadata.causationId,
        event,
        id,
        payload: upgradePayload(job, served.definitionOf(event)),
        trail,
        headers,
        listener,
        attempt: claim.retryCount + 1,
        isLastAttempt,
        job: { id: claim.id, key: job.key },
        signal,
        checkClaim: lease.check,
        runOnce: (call, begin) => this.#exactlyOnce.run(lease, call, begin),
        giveUp() {
          isFinal = true;
        },
      };
      const deliver = (): Promise<void> =>
        link.deliver(stored).catch((error) => {
          reported = { error };
          throw error;
        });
      const { restore } = settings;
      await (restore ? deliverRestored((run) => restore(saved, run), deliver, stored) : deliver());
      return 'completed';
    } catch (error) {
      isFinal ||= isIncurable(error);
      const willRetry = signal.aborted || !(isFinal || isLastAttempt);
      if (!reported || reported.error !== error) events.report(error, siteOf(claim, willRetry, listener));
      return signal.aborted ? 'interrupted' : { error, isFinal };
    }
  }
}
