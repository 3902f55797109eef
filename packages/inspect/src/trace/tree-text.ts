import { showEnding, showName, showPayload } from '../watch/wording.js';
import type { TraceNode } from './tree.js';

function titleOf(node: TraceNode, isRoot: boolean): string {
  if (node.kind === 'dispatch') {
    const cause = isRoot ? node.causedBy : undefined;
    return showName(node.event) + (cause ? ` (from ${showName(cause.listener)} of ${showName(cause.event)})` : '');
  }
  const event = isRoot ? ` of ${showName(node.event)}` : '';
  const { delivery, attempt, retry, timeoutMs, concurrency } = node;
  const notes = [
    delivery !== 'inline' && delivery,
    attempt && `attempt ${attempt}${retry?.attempts ? ` of ${retry.attempts}` : ''}`,
    timeoutMs && `timeout ${timeoutMs} ms`,
    concurrency && `concurrency ${concurrency}`,
  ].filter(Boolean);
  return showName(node.listener) + event + (notes.length > 0 ? ` [${notes.join(', ')}]` : '');
}

function lineOf(node: TraceNode, isRoot: boolean, durations: boolean): string {
  const parts = [titleOf(node, isRoot), showEnding(node)];
  if (durations && node.durationMs !== undefined) parts.push(`${node.durationMs.toFixed(2)} ms`);
  if ('payload' in node) parts.push(showPayload(node.payload));
  return parts.join('  ');
}

export function treeText(roots: readonly TraceNode[], evicted: number, durations: boolean): string {
  const lines = evicted > 0 ? [`(${evicted} older ${evicted === 1 ? 'entry' : 'entries'} evicted)`] : [];
  const addChildren = ({ children }: TraceNode, indent: string): void => {
    for (const [index, child] of children.entries()) {
      const last = index === children.length - 1;
      lines.push(indent + (last ? '└─ ' : '├─ ') + lineOf(child, false, durations));
      addChildren(child, indent + (last ? '   ' : '│  '));
    }
  };
  for (const root of roots) {
    lines.push(lineOf(root, true, durations));
    addChildren(root, '');
  }
  return lines.join('\n');
}
