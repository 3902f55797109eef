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

export function matches(pattern: Pattern, name: readonly string[]): boolean {
  let step = 0;
  // Only the latest `**` is ever retried: it can take whatever an earlier one could. That keeps this quadratic at worst.
  let retryStep = -1;
  let retrySegment = 0;
  for (let segment = 0; segment < name.length; ) {
    if (pattern[step] === '**') {
      retryStep = ++step;
      retrySegment = segment;
    } else if (pattern[step] === '*' || pattern[step] === name[segment]) {
      step++;
      segment++;
    } else if (retryStep < 0) {
      return false;
    } else {
      step = retryStep;
      segment = ++retrySegment;
    }
  }
  while (pattern[step] === '**') step++;
  return step === pattern.length;
}
