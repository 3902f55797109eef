import type { Target } from '@tidings/dispatcher';
import { show } from '../payload/show.js';
import type { Recording } from '../record/recording.js';
import { describeTarget } from '../record/spelling.js';
import { describeExpectation, type Expectation, objectionTo } from './expected-payload.js';
import { listing } from './listing.js';

/** The message of a failed check, or `undefined` if it holds. */
export type Failure = string | undefined;

export function checkDispatched(
  recording: Recording,
  negated: boolean,
  target: Target,
  expectation: Expectation,
): Failure {
  const notes = new Map<string, string>();
  for (const entry of recording.of(target)) {
    const objection = objectionTo(entry, expectation);
    if (negated) {
      if (objection === undefined) notes.set(entry.id, 'matches');
    } else if (objection === undefined) return undefined;
    else notes.set(entry.id, objection);
  }
  if (negated && notes.size === 0) {
    recording.refuseMisspelt(target);
    return undefined;
  }
  const claim = `${claimAbout(target, negated)}${describeExpectation(expectation)}`;
  return `${claim}.\n${listing(recording.all(), notes)}`;
}

export function checkTimes(recording: Recording, negated: boolean, target: Target, times: number): Failure {
  if (!Number.isInteger(times) || times < 0) {
    throw new TypeError(`The number of times must be a whole number, 0 or more, but is ${show(times)}.`);
  }
  const found = recording.of(target);
  if ((found.length === times) !== negated) {
    if (found.length === 0) recording.refuseMisspelt(target);
    return undefined;
  }
  const notes = new Map(found.map(({ id }) => [id, 'matches']));
  const claim = `${claimAbout(target, negated)} ${count(times)}, but it was dispatched ${count(found.length)}`;
  return `${claim}.\n${listing(recording.all(), notes)}`;
}

export function checkNothing(recording: Recording, negated: boolean, surplus: readonly unknown[]): Failure {
  if (surplus.length > 0) {
    throw new TypeError(
      'The check that nothing was dispatched takes no event. For one event, use assertNotDispatched.',
    );
  }
  const all = recording.all();
  if ((all.length === 0) !== negated) return undefined;
  return `Expected ${negated ? 'something' : 'nothing'} to be dispatched.\n${listing(all, new Map())}`;
}

function claimAbout(target: Target, negated: boolean): string {
  return `Expected ${describeTarget(target)} ${negated ? 'not ' : ''}to be dispatched`;
}

function count(times: number): string {
  return times === 1 ? 'once' : `${times} times`;
}
