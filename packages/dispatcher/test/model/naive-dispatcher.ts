import type { DispatcherOptions, EventContext, Listener, ListenerOptions } from '@tidings/dispatcher';
import { naiveMatch } from './naive-match.js';

interface Entry extends ListenerOptions {
  name: string;
  targets: string[];
  listener: Listener;
}

class Fatal extends Error {
  constructor(name: 'CycleError' | 'AsyncListenerError') {
    super();
    this.name = name;
  }
}

/** The rules for inline listeners at their plainest: one list, searched and sorted at each dispatch. */
export class NaiveDispatcher {
  #entries: Entry[] = [];
  #depth = 0;
  readonly #options: DispatcherOptions;

  constructor(options: DispatcherOptions) {
    this.#options = options;
  }

  on(targets: string[], listener: Listener, options: ListenerOptions & { name: string }) {
    const entry = { ...options, targets, listener };
    this.#entries.push(entry);
    return () => this.#remove(entry);
  }

  listeners(event: string) {
    return this.#entries
      .filter(({ targets }) => targets.some((target) => naiveMatch(target, event)))
      .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  }

  hasListeners(event?: string) {
    return (event ? this.listeners(event) : this.#entries).length > 0;
  }

  async dispatch(event: string, payload: unknown) {
    const run = this.#run(event, payload, true);
    let step = run.next();
    while (!step.done) {
      step = await step.value.then(
        () => run.next(),
        (error) => run.throw(error),
      );
    }
    return step.value;
  }

  dispatchSync(event: string, payload: unknown) {
    // It counts the depth on the call stack only; across await the rules leave the moment of the error open.
    if (this.#depth === this.#options.maxDepth) throw new Fatal('CycleError');
    this.#depth++;
    try {
      return this.#run(event, payload, false).next().value as { stopped: boolean };
    } finally {
      this.#depth--;
    }
  }

  #remove(entry: Entry) {
    this.#entries = this.#entries.filter((other) => other !== entry);
  }

  *#run(event: string, payload: unknown, mayWait: boolean): Generator<Promise<unknown>, { stopped: boolean }> {
    let stopped = false;
    const stopPropagation = () => {
      stopped = true;
    };
    const context: EventContext = { event, id: '', attempt: 1, stopPropagation };
    const report = (error: unknown, listener: string) => this.#options.onError?.(error, { event, listener });
    const failures: { listener: string; error: unknown }[] = [];

    for (const entry of this.listeners(event)) {
      if (stopped) break;
      if (!this.#entries.includes(entry)) continue;
      try {
        if (entry.filter && !entry.filter(payload, context)) continue;
        if (entry.once) this.#remove(entry);
        const result = entry.listener(payload, context);
        if (!(result instanceof Promise)) continue;
        if (!mayWait) {
          result.catch((error) => report(error, entry.name));
          throw new Fatal('AsyncListenerError');
        }
        yield result;
      } catch (error) {
        if (error instanceof Fatal) {
          for (const failure of failures) report(failure.error, failure.listener);
          throw error;
        }
        const policy = entry.errorPolicy ?? this.#options.errorPolicy ?? 'throw';
        if (policy === 'throw' && failures.length === 0) throw error;
        if (policy === 'report') report(error, entry.name);
        else failures.push({ listener: entry.name, error });
        if (policy === 'throw') break;
      }
    }
    if (failures.length > 0) throw { name: 'DispatchError', failures };
    return { stopped };
  }
}
