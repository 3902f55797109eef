import type { Target } from '@tidings/dispatcher';
import { cannotCompare, type Difference, explain } from '../compare/difference.js';
import type { Equality } from '../compare/equality.js';
import { show } from '../payload/show.js';
import type { Recording } from '../record/recording.js';
import { describeTarget } from '../record/spelling.js';
import { describeExpectation, type Expectation, objectionTo } from './expected-payload.js';
import { listing } from './listing.js';

/** Why a check does not hold. */
export interface Failure {
  readonly message: string;
  /** Where the first dispatch of the event differs from the expected payload, for a runner that shows a diff. */
  readonly difference?: Difference | undefined;
}

export function checkDispatched(
  recording: Recording,
  negated: boolean,
  target: Target,
  expectation: Expectation,
  equality: Equality,
): Failure | undefined {
  const matching: string[] = [];
  const objections = new Map<string, Difference>();
  for (const entry of recording.of(target)) {
    const objection = objectionTo(entry, expectation, equality);
    if (objection) objections.set(entry.id, objection);
    else if (negated) matching.push(entry.id);
    else return undefined;
  }
  const fail = (notes: ReadonlyMap<string, string>): string =>
    `${claimAbout(target, negated)}${describeExpectation(expectation)}.\n${listing(recording.all(), notes)}`;
  if (matching.length > 0) return { message: fail(new Map(matching.map((id) => [id, 'matches']))) };

  // Nothing is known to match, so one payload that cannot be compared leaves the whole question open.
  const undecided = [...objections.values()].find(({ undecided }) => undecided);
  if (undecided) throw cannotCompare(`the payload of ${describeTarget(target)}`, undecided);
  if (negated) {
    recording.refuseMisspelt(target);
    return undefined;
  }
  const notes = new Map([...objections].map(([id, objection]) => [id, explain(objection)]));
  const [difference] = objections.values();
  return { message: fail(notes), difference };
}

export function checkTimes(recording: Recording, negated: boolean, target: Target, times: number): Failure | undefined {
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
  return { message: `${claim}.\n${listing(recording.all(), notes)}` };
}

export function checkNothing(recording: Recording, negated: boolean, surplus: readonly unknown[]): Failure | undefined {
  if (surplus.length > 0) {
    throw new TypeError(
      'The check that nothing was dispatched takes no event. For one event, use assertNotDispatched.',
    );
  }
  const all = recording.all();
  if ((all.length === 0) !== negated) return undefined;
  return { message: `Expected ${negated ? 'something' : 'nothing'} to be dispatched.\n${listing(all, new Map())}` };
}

function claimAbout(target: Target, negated: boolean): string {
  return `Expected ${describeTarget(target)} ${negated ? 'not ' : ''}to be dispatched`;
}

function count(times: number): string {
  return times === 1 ? 'once' : `${times} times`;
}
