import type { Delivery } from '@tidings/dispatcher';
import type { Ending } from '../watch/ending.js';
import type { Limits } from '../watch/limits.js';
import type { Timing } from './timing.js';

interface Step extends Omit<Ending, 'outcome'> {
  readonly event: string;
  readonly dispatchId: string;
  /** `'waiting'` is a deferred delivery that has neither started nor been dropped. */
  readonly outcome: Ending['outcome'] | 'running' | 'waiting';
  /** Milliseconds since the epoch. A listener that was not called has none. */
  readonly startedAt?: number;
  readonly durationMs?: number;
}

/** One dispatch in a trace. */
export interface TracedDispatch extends Step {
  readonly kind: 'dispatch';
  /** The listener that dispatched it. */
  readonly causedBy?: { readonly dispatchId: string; readonly event: string; readonly listener: string };
  /** Only if the dispatcher has `metadata`. */
  readonly correlationId?: string;
  /** Only with the option `payloads`. */
  readonly payload?: unknown;
  /** Its listeners' turns, in the order in which they came. */
  readonly children: TracedDelivery[];
}

/** One listener's turn in a trace, whether it ran or not. Each further attempt has a node of its own. */
export interface TracedDelivery extends Step, Limits {
  readonly kind: 'delivery';
  readonly listener: string;
  readonly delivery: Delivery;
  /** Only for a listener with `retry`, and from the second attempt on. */
  readonly attempt?: number;
  /** What the listener dispatched. */
  readonly children: TracedDispatch[];
}

/** A dispatch or a delivery. A delivery is a root when the trace does not hold its dispatch. */
export type TraceNode = TracedDispatch | TracedDelivery;

/** A dispatch's id, or a delivery's serial number. */
export type Key = string | number;

/** Linked by keys and not by references, so that an evicted entry keeps no other alive. */
export interface Entry {
  readonly key: Key;
  readonly parent: Key | undefined;
  readonly node: Omit<TracedDispatch, 'children'> | Omit<TracedDelivery, 'children'>;
  readonly timing: Timing;
}

/** A chain of timers nests without end. Cut into pieces, it can still be printed and serialised. */
const MAX_DEPTH = 100;

/**
 * Copies the entries, oldest first, into trees.
 *
 * @param timings Is given the timing of each node.
 */
export function growTrees(entries: Iterable<Entry>, timings?: Map<TraceNode, Timing>): TraceNode[] {
  const roots: TraceNode[] = [];
  const places = new Map<Key | undefined, { readonly children: TraceNode[]; readonly depth: number }>();
  for (const { key, parent, node, timing } of entries) {
    const copy = { ...node, children: [] };
    timings?.set(copy, timing);
    const above = places.get(parent);
    const place = above && (above.depth < MAX_DEPTH || node.kind === 'delivery') ? above : undefined;
    (place?.children ?? roots).push(copy);
    places.set(key, { children: copy.children, depth: (place?.depth ?? 0) + 1 });
  }
  return roots;
}
