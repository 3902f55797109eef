import { checkOptions, type Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher, disposable, optionRules } from '@tidings/dispatcher/integration';
import { aLimit } from '../check-arguments.js';
import { watch } from '../watch/watch.js';
import { type Cause, Recording } from './recording.js';
import { growTrees, type TraceNode } from './tree.js';
import { treeText } from './tree-text.js';

/** The options of `traceEvents`. */
export interface TraceOptions {
  /**
   * How many dispatches and deliveries are kept, together. The oldest go first. The default is 10,000.
   * It also holds inside one endless tree.
   */
  readonly limit?: number | undefined;
  /** How many distinct causes are kept. The oldest go first. The default is 10,000. */
  readonly maxCauses?: number | undefined;
  /** Keeps each dispatch's payload, by reference. The default is `false`. */
  readonly payloads?: boolean | undefined;
}

/** What a dispatcher has done since `traceEvents`. */
export interface Trace extends Disposable {
  /** How many dispatches and deliveries were forgotten to stay within `limit`. */
  readonly evicted: number;
  /**
   * A snapshot of the trees as plain data, oldest first. A node whose parent was evicted or never seen is a root. A
   * tree deeper than 50 dispatches goes on as a new root, which names its cause. Here and in `causes()`, names are
   * exactly as given.
   */
  roots(): TraceNode[];
  /**
   * The trees as text. Without `durations` it is the same on every run.
   * Each attempt shows the listener's options: `mail [background, attempt 2 of 3, timeout 5000 ms]`. A name with
   * unusual characters is quoted, with its line breaks and terminal escapes spelt out.
   */
  text(options?: { readonly durations?: boolean | undefined }): string;
  /** Which listeners were seen to dispatch which events, each once. It outlasts the eviction of trees. */
  causes(): Cause[];
  /** Forgets the trees and the causes, and goes on recording. */
  clear(): void;
  /** Records no further dispatch. Those under way are followed to their end, and the trace stays readable. */
  stop(): void;
}

const recordings = new WeakMap<object, Recording>();

/**
 * Records the tree of dispatches and deliveries, across `await` and later delivery, in bounded memory.
 *
 * It sees the dispatches that start from now on, and follows those to their end. An event that fails validation is
 * never dispatched, so it does not appear.
 *
 * @example
 * using trace = traceEvents(events);
 * await events.dispatch(OrderPlaced, order);
 * console.log(trace.text());
 */
export function traceEvents(events: Dispatcher, options: TraceOptions = {}): Trace {
  checkDispatcher('traceEvents', events);
  checkOptions('traceEvents', options, { limit: aLimit, maxCauses: aLimit, payloads: optionRules.aBoolean });
  const { limit = 10_000, maxCauses = 10_000, payloads = false } = options;
  const recording = new Recording(events, limit, maxCauses, payloads);
  const { entries, causes } = recording;
  const stop = watch(events, recording);
  const roots = (): TraceNode[] => growTrees(entries.values());
  const trace: Omit<Trace, keyof Disposable> = {
    get evicted(): number {
      return entries.evicted;
    },
    roots,
    text(options = {}): string {
      checkOptions('text', options, { durations: optionRules.aBoolean });
      return treeText(roots(), entries.evicted, options.durations ?? true);
    },
    causes: () => Array.from(causes.values(), (cause) => ({ ...cause })),
    clear: () => recording.clear(),
    stop,
  };
  recordings.set(trace, recording);
  return disposable(trace, stop);
}

/** All that a trace knows, if this is one. */
export function recordingOf(trace: unknown): Recording | undefined {
  return recordings.get(trace as object);
}
