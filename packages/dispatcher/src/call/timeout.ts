import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { causes } from '../guard/causes.js';
import type { EventContext, Listener } from '../route/listener.js';
import { onAbort } from '../runtime/abort.js';
import { callListener } from './call-listener.js';
import { Context } from './context.js';
import { type Report, siteOf } from './report.js';
import { TimedAttempt } from './timed-attempt.js';
import type { Unfinished } from './unfinished.js';

const ABORT_ERRORS = ['AbortError', 'CanceledError'];

class TimeoutError extends TidingsError {
  // The name that the reason of `AbortSignal.timeout` has, by which libraries tell a timeout from another abort.
  override name = 'TimeoutError';

  constructor(event: string, listener: string, timeoutMs: number) {
    const problem = `Listener ${quote(listener)} of ${quote(event)} timed out after ${timeoutMs} ms, and may still be running.`;
    super('TIDINGS_TIMEOUT', `${problem} Pass context.signal to what it waits for, or raise timeoutMs.`);
  }
}

/** The context of one attempt. Once that has timed out, it can no longer stop the dispatch. */
class TimedContext extends Context {
  readonly #outer: EventContext;
  readonly #controller: AbortController;

  constructor(outer: EventContext, controller: AbortController) {
    super(outer.event, outer.attempt, outer);
    this.#outer = outer;
    this.#controller = controller;
  }

  override get signal(): AbortSignal {
    return this.#controller.signal;
  }

  override get stopPropagation(): () => void {
    return () => {
      if (!this.signal.aborted) this.#outer.stopPropagation();
    };
  }
}

/** Makes a listener whose promise rejects after `timeoutMs`. It fails like any other, so no caller has to know. */
export function withTimeout(
  listener: Listener,
  name: string,
  timeoutMs: number,
  report: Report,
  unfinished: Unfinished,
): Listener {
  return (payload, context) => {
    const { event } = context;
    const cause = causes.current();
    const controller = new AbortController();
    const attempt = new TimedAttempt(unfinished, controller.signal);
    let timeout: TimeoutError | undefined;
    let fail: ((error: unknown) => void) | undefined;

    // The timer keeps the process alive: otherwise one that waits only for a hung listener would end, and tell nobody.
    const timer = setTimeout(() => {
      timeout = new TimeoutError(event, name, timeoutMs);
      fail?.(timeout);
      attempt.abandon();
      controller.abort(timeout);
    }, timeoutMs);
    const storeSignal = Context.storeSignalOf(context);
    const detach = onAbort(storeSignal, () => {
      // The store no longer waits for it, and neither must the process.
      timer.unref?.();
      controller.abort(storeSignal?.reason);
    });
    const end = (): void => {
      clearTimeout(timer);
      detach?.();
      attempt.close();
    };

    let running: Promise<unknown> | undefined;
    try {
      running = attempt.run(() => callListener(listener, payload, new TimedContext(context, controller)));
    } finally {
      if (!running) end();
    }
    if (!running) return undefined;

    const watch = async (): Promise<void> => {
      try {
        await running;
      } catch (error) {
        if (!timeout) throw error;
        if (!isAbortBy(timeout, error)) report(error, siteOf(context, name), cause);
      } finally {
        end();
      }
    };
    return new Promise<void>((resolve, reject) => {
      fail = reject;
      watch().then(resolve, reject);
    });
  };
}

/**
 * A listener that obeys its signal has not failed a second time. Some libraries reject with the signal's reason, or
 * give it as a cause. Others have an error of their own, like node-fetch's `AbortError` and axios' `CanceledError`.
 */
function isAbortBy(timeout: TimeoutError, error: unknown): boolean {
  const seen = new Set<unknown>();
  for (let link = error; link && !seen.has(link); link = (link as Error).cause) {
    if (link === timeout || ABORT_ERRORS.includes((link as Error).name)) return true;
    seen.add(link);
  }
  return false;
}
