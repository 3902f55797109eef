import { linkConstraints, type Node } from './constraints.js';
import type { Subscription } from './subscription.js';

/** Puts an event's listeners in running order. It sorts the given array. */
export function order(event: string, subscriptions: Subscription[]): Subscription[] {
  subscriptions.sort((a, b) => b.priority - a.priority || a.id - b.id);
  if (!subscriptions.some(({ constrained }) => constrained)) return subscriptions;
  return arrange(subscriptions, linkConstraints(event, subscriptions));
}

/**
 * Takes the listeners by rank. One that is held up by an `after` steps aside until that is met. Any other first pulls
 * in front of itself all that must precede it, arranged in the same way. So the one with the constraint moves.
 */
function arrange(ranked: readonly Subscription[], nodes: Node[]): Subscription[] {
  const ordered: Subscription[] = [];
  // The listeners that are not in the graph keep their rank, and are filled in as the outermost queue passes them.
  const inGraph = new Set(nodes.map(({ rank }) => rank));
  let passed = 0;
  const fillUpTo = (rank: number): void => {
    for (; passed < rank; passed++) if (!inGraph.has(passed)) ordered.push(ranked[passed] as Subscription);
  };
  const placed = new Set<Node>();
  const isOpen = (node: Node): boolean => !placed.has(node);
  const asideFor = new Map<Node, Node[]>(nodes.map((node) => [node, []]));
  // Each queue has its lowest rank last. The last queue is the innermost pull.
  const queues = [nodes.reverse()];

  for (let queue = queues.at(-1); queue; queue = queues.at(-1)) {
    const node = queue.pop();
    if (!node) queues.pop();
    if (!node || placed.has(node)) continue;
    if (queues.length === 1) fillUpTo(node.rank);

    const ownCause = node.awaited.find(isOpen);
    const blockers = ownCause ? [] : ancestors(node, isOpen);
    const cause = ownCause ?? (node.moves && blockers.flatMap(({ awaited }) => awaited).find(isOpen));
    if (cause) {
      asideFor.get(cause)?.push(node);
    } else if (blockers.length > 0) {
      queue.push(node);
      queues.push(blockers.sort((a, b) => b.rank - a.rank));
    } else {
      placed.add(node);
      ordered.push(node.subscription);
      for (const back of asideFor.get(node)?.reverse() ?? []) {
        queue.splice(queue.findLastIndex(({ rank }) => rank > back.rank) + 1, 0, back);
      }
    }
  }
  fillUpTo(ranked.length);
  return ordered;
}

function ancestors(node: Node, isOpen: (node: Node) => boolean): Node[] {
  const found = new Set(node.earlier.filter(isOpen));
  for (const { earlier } of found) for (const other of earlier) if (isOpen(other)) found.add(other);
  return [...found];
}
