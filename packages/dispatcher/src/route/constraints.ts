import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import type { Subscription } from './subscription.js';

/** The `before` and `after` options of an event's listeners cannot all hold. */
export class OrderingError extends TidingsError {
  override name = 'OrderingError';
  /** The event's name. */
  readonly event: string;
  /** The names of the listeners involved, in the order that the constraints ask for. */
  readonly listeners: readonly string[];

  constructor(event: string, listeners: readonly string[], problem: string) {
    super(
      'TIDINGS_ORDERING',
      `The listeners of ${quote(event)} are to run as ${listeners.map(quote).join(' before ')}, but ${problem}. ` +
        'Remove one of these before or after options.',
    );
    this.event = event;
    this.listeners = listeners;
  }
}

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

/** Resolves the names in `before` and `after`, or throws if no order could satisfy them. */
export function linkConstraints(event: string, ranked: readonly Subscription[]): Node[] {
  const nodes = ranked.map(
    (subscription, rank): Node => ({ subscription, rank, earlier: [], awaited: [], moves: false }),
  );
  const byName = new Map<string, Node[]>(ranked.map(({ name }) => [name, []]));
  for (const node of nodes) byName.get(node.subscription.name)?.push(node);

  for (const node of nodes) {
    const named = (names: readonly string[]): Node[] =>
      names.flatMap((name) => byName.get(name) ?? []).filter((other) => other !== node);
    const link = (first: Node, second: Node): void => {
      if (first.subscription.delivery !== 'inline' && second.subscription.delivery === 'inline') {
        throw new OrderingError(event, namesOf([first, second]), 'the first is deferred and the second is inline');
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
