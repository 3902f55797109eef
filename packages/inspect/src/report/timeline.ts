import { printable } from '../flow/printable.js';
import type { Recording } from '../trace/recording.js';
import type { Mark, Timing } from '../trace/timing.js';
import { growTrees, type TraceNode } from '../trace/tree.js';
import type { ErrorSummary } from '../watch/ending.js';
import { showEnding, showPayload } from '../watch/wording.js';
import { linkIds } from './link-ids.js';
import type { Row, Step, Timeline, Waterfall } from './model.js';
import { prose } from './text.js';

type Timings = ReadonlyMap<TraceNode, Timing>;

const STATUSES: Record<TraceNode['outcome'], Step['status']> = {
  ran: 'done',
  stopped: 'done',
  stored: 'done',
  failed: 'failed',
  held: 'omitted',
  filtered: 'omitted',
  unsubscribed: 'omitted',
  skipped: 'omitted',
  dropped: 'omitted',
  running: 'unfinished',
  waiting: 'unfinished',
};

const MAX_MESSAGE = 500;

const NOTES: Partial<Record<TraceNode['outcome'], string>> = {
  stopped: 'stopped the event',
  stored: 'stored in the outbox',
  running: 'still running',
  waiting: 'still waiting',
};

export function timelineOf({ entries }: Recording, isWanted: (event: string) => boolean): Timeline {
  const timings = new Map<TraceNode, Timing>();
  const concerns = (node: TraceNode): boolean => isWanted(node.event) || node.children.some(concerns);
  // In a worker, each delivery and attempt of one dispatch is a root, so a dispatch's id may come again.
  const idOf = linkIds();
  const waterfalls = growTrees(entries.values(), timings)
    .filter(concerns)
    .map((root) => waterfallOf(root, idOf(root.dispatchId), timings));
  return { waterfalls: waterfalls.reverse(), evicted: entries.evicted };
}

function waterfallOf(root: TraceNode, id: string, timings: Timings): Waterfall {
  const timingOf = (node: TraceNode): Timing => timings.get(node) as Timing;
  const origin = timingOf(root).came;
  const steps: Step[] = [];
  const marks = new Set<Mark>();
  const visit = (node: TraceNode, depth: number): void => {
    steps.push(stepOf(node, depth, timingOf(node), origin));
    for (const mark of timingOf(node).marks) marks.add(mark);
    const children: TraceNode[] = node.children;
    for (const child of children.toSorted((a, b) => momentOf(timingOf(a)) - momentOf(timingOf(b))))
      visit(child, depth + 1);
  };
  visit(root, 0);

  const rows: Row[] = [...steps];
  for (const { label, at } of marks) {
    if (label === undefined || at === undefined) continue;
    const atMs = rounded(at - origin);
    // Between the first event's listeners, where the rows are in the order of time.
    const next = rows.findIndex((row) => row.atMs > atMs && (row.kind === 'mark' || row.depth === 1));
    rows.splice(next < 0 ? rows.length : next, 0, { kind: 'mark', label, atMs });
  }
  return {
    id,
    event: printable(root.event),
    dispatchId: printable(root.dispatchId),
    startedAt: root.startedAt ?? performance.timeOrigin + origin,
    totalMs: rows.reduce((end, row) => Math.max(end, row.atMs + ((row.kind !== 'mark' && row.durationMs) || 0)), 0),
    failures:
      steps.filter(({ kind, status }) => kind === 'delivery' && status === 'failed').length ||
      Number(root.outcome === 'failed'),
    rows,
  };
}

/** One that still waits comes last. */
function momentOf({ started, ended }: Timing): number {
  return started ?? ended ?? Number.MAX_VALUE;
}

function stepOf(node: TraceNode, depth: number, { came, started, ended }: Timing, origin: number): Step {
  const { kind, outcome, durationMs } = node;
  const delivery = kind === 'delivery' ? node : undefined;
  const { attempt, retry } = delivery ?? {};
  const cause = kind === 'dispatch' && depth === 0 ? node.causedBy : undefined;
  return {
    kind,
    depth,
    event: printable(node.event),
    listener: delivery && printable(delivery.listener),
    delivery: delivery?.delivery,
    status: STATUSES[outcome],
    notes: [
      ...(cause ? [`from ${printable(cause.listener)} of ${printable(cause.event)}`] : []),
      ...(attempt && started ? [`attempt ${attempt}${retry?.attempts ? ` of ${retry.attempts}` : ''}`] : []),
      ...(outcome === 'ran' ? [] : [NOTES[outcome] ?? (node.error ? describeError(node.error) : showEnding(node))]),
    ],
    payload: 'payload' in node ? showPayload(node.payload) : undefined,
    cameMs: rounded(came - origin),
    atMs: rounded((started ?? ended ?? came) - origin),
    durationMs: durationMs === undefined ? undefined : rounded(durationMs),
  };
}

function describeError({ type, message }: ErrorSummary): string {
  const shown = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message;
  return `failed with ${printable(type)}: ${prose(shown)}`;
}

function rounded(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
