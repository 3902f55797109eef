import { currentHandler, type Unfinished } from '../call/unfinished.js';
import { aSignal, checkOptions } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { abortable } from '../runtime/abort.js';
import { currentFrame, runInFrame } from '../runtime/frame.js';
import type { DurableStore } from './store.js';

const LIMIT_MS = 30_000;
const MAX_NAMES = 10;

/** Stops a dispatcher, in the one order that neither loses work nor starts the backlog. */
export class Shutdown {
  private readonly controller = new AbortController();
  /** Aborts as the shutdown begins. */
  readonly signal: AbortSignal = this.controller.signal;
  private result: Promise<void> | undefined = undefined;

  constructor(private readonly unfinished: Unfinished) {}

  run(store: DurableStore | undefined, options: { readonly signal?: AbortSignal | undefined }): Promise<void> {
    try {
      checkOptions('shutdown', options, { signal: aSignal });
    } catch (error) {
      return Promise.reject(error);
    }
    // A call of `onError` that waits for the shutdown cannot be waited for.
    currentHandler()?.end();
    const start = (): Promise<void> =>
      options.signal ? this.stop(store, options.signal) : withLimit((signal) => this.stop(store, signal));
    // Outside the caller's unit or job, in which a store would not wait for its own closing.
    this.result ??= currentFrame() ? runInFrame(undefined, start) : start();
    return this.result;
  }

  private async stop(store: DurableStore | undefined, signal: AbortSignal): Promise<void> {
    this.controller.abort();
    let stuck: string[] = [];
    try {
      await abortable(this.finishWork(store), signal);
    } catch (error) {
      if (!signal.aborted) throw error;
      stuck = this.whoIsStuck();
    } finally {
      await store?.close?.({ signal });
    }
    if (stuck.length === 0) return;
    const problem = `The shutdown reached its limit, and did not wait for ${listOf(stuck)}.`;
    const advice = 'Have that work end sooner, as timeoutMs does for a listener, or give shutdown a later signal.';
    throw new TidingsError('TIDINGS_DRAIN_TIMEOUT', `${problem} ${advice}`, { cause: signal.reason });
  }

  private async finishWork(store: DurableStore | undefined): Promise<void> {
    const { all, openResponses } = this.unfinished;
    if (store?.stop) await this.unfinished.track(store.stop(), "the outbox's worker");
    while (openResponses.count + all.count > 0) {
      await openResponses.idle();
      await all.idle();
    }
  }

  private whoIsStuck(): string[] {
    const { unfinished } = this;
    const deliveries = unfinished.deliveries();
    // Those that are running come first, since the others may only be waiting for them.
    deliveries.sort((a, b) => Number(b.state === 'running') - Number(a.state === 'running'));
    return [
      ...deliveries.map(({ listener, event, state }) => `listener ${quote(listener)} of ${quote(event)} (${state})`),
      ...unfinished.otherWork(),
      ...Array<string>(unfinished.openResponses.count).fill('an open response'),
    ];
  }
}

/** Its timer keeps the process alive: otherwise one that waits only for a hung listener would end, and tell nobody. */
async function withLimit(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), LIMIT_MS);
  await work(limit.signal).finally(() => clearTimeout(timer));
}

function listOf(names: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const parts = [...counts].map(([name, count]) => (count > 1 ? `${name} × ${count}` : name));
  const rest = parts.length - MAX_NAMES;
  return parts.slice(0, MAX_NAMES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
