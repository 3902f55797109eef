import type { PayloadIssue } from '../payload-validation-error.js';
import type { Container } from './copier.js';
import { kindOf } from './kind.js';

const ADVICE = 'cannot be frozen, and this event has requireFrozen. Have the schema turn it into plain data';

/** The parts of a sealed payload that passed by reference. One that stands in several places is named at the first. */
export function findUnfrozen(payload: unknown): PayloadIssue[] {
  const issues: PayloadIssue[] = [];
  const seen = new Set<object>();
  const path: PropertyKey[] = [];

  function visit(value: unknown): void {
    if (!isObject(value) || seen.has(value)) return;
    seen.add(value);
    const kind = typeof value === 'function' ? undefined : kindOf(value);
    if (!kind) return void issues.push({ path: [...path], message: `${describe(value)} ${ADVICE}` });
    if (kind === 'Set') for (const member of value as Set<unknown>) visit(member);
    if (kind === 'Map') for (const [key, member] of value as Map<unknown, unknown>) visitEntry(key, member);
    for (const key of Reflect.ownKeys(value)) {
      // Fake timers give each date an own, hidden constructor.
      if (kind === 'Date' && key === 'constructor') continue;
      visitAt(kind === 'Array' ? indexOrKey(key) : key, (value as Container)[key]);
    }
  }

  function visitEntry(key: unknown, member: unknown): void {
    visit(key);
    if (typeof key === 'string' || typeof key === 'number') visitAt(key, member);
    else visit(member);
  }

  function visitAt(key: PropertyKey, value: unknown): void {
    path.push(key);
    visit(value);
    path.pop();
  }

  visit(payload);
  return issues;
}

function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

function indexOrKey(key: string | symbol): PropertyKey {
  return typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key;
}

function describe(value: object): string {
  if (typeof value === 'function') return 'A function';
  return `An instance of ${Object.getPrototypeOf(value).constructor?.name || 'a class'}`;
}
