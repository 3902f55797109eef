import { aBoolean, aFunction, aSignal, checkOptions, oneOf, type Rule, refuse } from '../errors/arguments.js';
import type { Listener, ListenerOptions, ListenerReference } from './listener.js';

export const IN_MEMORY = ['inline', 'afterCommit', 'afterRollback', 'afterResponse', 'background'];
export const anErrorPolicy = oneOf('throw', 'collect', 'report');

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const areListeners = (value: unknown): boolean => [value].flat().every((it) => isName(it) || typeof it === 'function');

const RULES: Record<keyof ListenerOptions, Rule> = {
  name: ['a non-empty string', isName],
  priority: ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)],
  before: ['a listener name, function or class, or an array of these', areListeners],
  after: ['a listener name, function or class, or an array of these', areListeners],
  once: aBoolean,
  filter: aFunction,
  signal: aSignal,
  errorPolicy: anErrorPolicy,
  delivery: oneOf(...IN_MEMORY, 'durable'),
  recurring: aBoolean,
  requireUnit: aBoolean,
};

export function checkListenerOptions(owner: object, listener: Listener, options: ListenerOptions): void {
  checkOptions(owner, options, RULES);
  const { delivery = 'inline', once, errorPolicy, name, recurring } = options;
  if (delivery !== 'inline' && (once || errorPolicy)) {
    refuse(`With ${once ? 'once' : 'errorPolicy'}, the delivery of ${owner}`, "'inline'", delivery);
  }
  if (delivery === 'inline' && recurring) refuse(`With recurring, the delivery of ${owner}`, 'deferred', delivery);
  if (delivery === 'durable' && !name) refuse(`Option name of durable ${owner}`, 'set, as it keys stored jobs', name);
  const side = (['before', 'after'] as const).find((side) => listOf(options[side]).includes(listener));
  if (side) throw new TypeError(`Option ${side} of ${owner} is that listener itself. Give it another one.`);
}

const NONE: readonly ListenerReference[] = [];

export function listOf(others: ListenerOptions['before']): readonly ListenerReference[] {
  return others ? [others].flat() : NONE;
}

/** Under this key, a wrapper function lists what else `before` and `after` may call it by, such as a class. */
export const listenerAliases: unique symbol = Symbol.for('tidings.listenerAliases');
