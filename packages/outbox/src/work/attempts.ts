import { type Dispatcher, quote, type StoredDelivery, type StoreLink, TidingsError } from '@tidings/dispatcher';
import { deliverRestored } from '@tidings/dispatcher/integration';
import { decodeJob, describeJob, FORMAT_VERSION, upgradePayload } from '../format/index.js';
import type { Settings } from '../options.js';
import type { Claim } from '../queue/boss.js';
import type { Release } from '../queue/claiming.js';
import type { Queues } from '../queue/queues.js';
import type { Transactions } from '../store/transactions.js';
import { ExactlyOnce } from './exactly-once.js';
import type { ServedListener } from './served-listener.js';

/** How a claim ends. `onError` has been told of a failure. */
export type Ending = 'completed' | Release | { readonly error: unknown; readonly isFinal: boolean };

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
  async run(listener: ServedListener, claim: Claim, signal: AbortSignal): Promise<Ending> {
    const { version: format, event = '**', eventVersion = 1, isInstance } = describeJob(claim.data);
    const site = { event, listener: listener.info.name };
    const obstacle =
      format === FORMAT_VERSION && event !== '**' && listener.obstacleTo(event, eventVersion, isInstance);
    if (!obstacle) return this.#deliver(listener, claim, signal);

    const message = `A stored job of ${quote(event)} for listener ${quote(site.listener)} cannot run, and is kept. ${obstacle.reason}`;
    const error = new TidingsError('TIDINGS_UNSERVABLE_JOB', message);
    if (obstacle.isFinal || !this.#told.has(message)) this.#parts.events.report(error, site);
    this.#told.add(message);
    return obstacle.isFinal ? { error, isFinal: true } : 'postponed';
  }

  async #deliver(served: ServedListener, claim: Claim, signal: AbortSignal): Promise<Ending> {
    const { events, link, settings } = this.#parts;
    const listener = served.info.name;
    let reported: { error: unknown } | undefined;
    let isFinal = false;
    const giveUp = (): void => {
      isFinal = true;
    };
    const report = (error: unknown): void =>
      events.report(error, { event: describeJob(claim.data).event ?? '**', listener });
    try {
      const job = decodeJob(claim.data, {
        codec: settings.codec,
        definitionOf: (event) => served.definitionOf(event),
        onDamage: report,
      });
      const { event, id, trail, saved, headers, metadata = { occurredAt: new Date(claim.createdOn) } } = job;
      const payload = upgradePayload(job, served.definitionOf(event));
      const runOnce: StoredDelivery['runOnce'] = (call, begin) => this.#exactlyOnce.run(claim, signal, call, begin);
      const stored = { event, id, payload, trail, listener, attempt: claim.retryCount + 1, signal, giveUp, runOnce };
      const deliver = (): Promise<void> =>
        link.deliver({ ...stored, ...metadata, headers }).catch((error) => {
          reported = { error };
          throw error;
        });
      const { restore } = settings;
      await (restore ? deliverRestored((run) => restore(saved, run), deliver, stored) : deliver());
      return 'completed';
    } catch (error) {
      if (!reported || reported.error !== error) report(error);
      return signal.aborted ? 'interrupted' : { error, isFinal };
    }
  }
}
