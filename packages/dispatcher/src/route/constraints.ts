import { OrderingError } from '../errors/errors.js';
import type { ListenerReference } from './listener.js';
import type { Subscription } from './subscription.js';

/** A listener in the graph of one event's constraints. */
export interface Node {
  readonly subscription: Subscription;
  /** Its place by priority alone. */
  readonly rank: number;
  /** All that must run before it, whichever side said so. */
  readonly earlier: Node[];
  /** Those of them that it named itself. */
  readonly awaited: Node[];
  /** Whether it states a constraint that matches a listener, and so is one that may move. */
  moves: boolean;
}

/** The graph of those listeners that state a constraint or stand in one. Throws if no order could satisfy it. */
export function linkConstraints(event: string, ranked: readonly Subscription[]): Node[] {
  const bearers = new Map<ListenerReference, Node[]>();
  for (const { before, after, constrained } of ranked) {
    if (constrained) for (const other of [...before, ...after]) bearers.set(other, []);
  }
  const nodes: Node[] = [];
  ranked.forEach((subscription, rank) => {
    if (!subscription.constrained && !subscription.references.some((each) => bearers.has(each))) return;
    const node: Node = { subscription, rank, earlier: [], awaited: [], moves: false };
    nodes.push(node);
    for (const reference of subscription.references) bearers.get(reference)?.push(node);
  });

  for (const node of nodes) {
    const named = (others: readonly ListenerReference[]): Node[] =>
      others.flatMap((other) => bearers.get(other) ?? []).filter((other) => other !== node);
    const link = (first: Node, second: Node): void => {
      if (first.subscription.delivery !== 'inline' && second.subscription.delivery === 'inline') {
        throw new OrderingError(event, namesOf([first, second]), 'the first is deferred and the second is inline');
      }
      if (runSideBySide(first.subscription, second.subscription)) {
        throw new OrderingError(event, namesOf([first, second]), 'one with concurrency runs apart from the others');
      }
      second.earlier.push(first);
      node.moves = true;
    };
    for (const other of named(node.subscription.before)) link(node, other);
    for (const other of named(node.subscription.after)) {
      link(other, node);
      node.awaited.push(other);
    }
  }
  refuseCircle(event, nodes);
  return nodes;
}

/** Deferred listeners of one kind run in their order, unless one has a queue of its own. Jobs never have an order. */
function runSideBySide(first: Subscription, second: Subscription): boolean {
  const hasQueue = first.concurrency !== undefined || second.concurrency !== undefined;
  return hasQueue && first.delivery === second.delivery && first.delivery !== 'durable';
}

function namesOf(nodes: readonly Node[]): string[] {
  return nodes.map(({ subscription }) => subscription.name);
}

// A depth-first search with its own stack, since a chain of constraints may be longer than the call stack.
function refuseCircle(event: string, nodes: readonly Node[]): void {
  const cleared = new Set<Node>();
  const path = new Set<Node>();
  const stack = [...nodes];
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    if (cleared.has(node) || path.delete(node)) {
      cleared.add(stack.pop() as Node);
      continue;
    }
    path.add(node);
    for (const other of node.earlier) {
      if (path.has(other)) {
        const trail = [...path, other];
        throw new OrderingError(event, namesOf(trail.slice(trail.indexOf(other)).reverse()), 'that is a circle');
      }
      stack.push(other);
    }
  }
}
