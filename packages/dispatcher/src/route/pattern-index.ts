import { isWellFormed } from '../define/event-name.js';
import { refuse } from '../errors/arguments.js';

/** A pattern's segments. */
export type Pattern = readonly string[];

export function isPattern(target: unknown): target is string {
  return typeof target === 'string' && target.includes('*');
}

export function parsePattern(text: string): Pattern {
  const segments = text.split('.');
  if (!isWellFormed(text) || segments.some((segment) => isPattern(segment) && segment !== '*' && segment !== '**')) {
    refuse('A pattern', 'a name in which whole segments are "*" or "**", like "order.*"', text);
  }
  return segments;
}

/** A trie of patterns, a segment to each level. A lookup visits only the patterns that fit the name so far. */
export class PatternIndex<Value> {
  private readonly children = new Map<string, PatternIndex<Value>>();
  /** Of the patterns that end here. */
  private readonly values = new Set<Value>();

  constructor(private readonly segment?: string) {}

  add([segment, ...rest]: Pattern, value: Value): void {
    if (segment === undefined) return void this.values.add(value);
    const child = this.children.get(segment) ?? new PatternIndex<Value>(segment);
    this.children.set(segment, child);
    child.add(rest, value);
  }

  remove([segment, ...rest]: Pattern, value: Value): void {
    if (segment === undefined) return void this.values.delete(value);
    const child = this.children.get(segment);
    child?.remove(rest, value);
    if (child && child.values.size + child.children.size === 0) this.children.delete(segment);
  }

  /** The values of the patterns that match the name, each once. */
  find(name: string): Value[] {
    // All the ways to match are followed side by side, so no pattern takes more than quadratic time.
    let reached = this.reach(new Set());
    for (const segment of name.split('.')) {
      const next = new Set<PatternIndex<Value>>();
      for (const node of reached) {
        const steps = [node.children.get(segment), node.children.get('*'), node.segment === '**' && node];
        for (const step of steps) if (step) step.reach(next);
      }
      if (next.size === 0) return [];
      reached = next;
    }
    return [...new Set([...reached].flatMap((node) => [...node.values]))];
  }

  /** Adds this node, and those behind a `**`, which may stand for no segment at all. */
  private reach(nodes: Set<PatternIndex<Value>>): Set<PatternIndex<Value>> {
    let node: PatternIndex<Value> | undefined = this;
    for (; node && !nodes.has(node); node = node.children.get('**')) nodes.add(node);
    return nodes;
  }
}
