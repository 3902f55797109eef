import type { Target, TargetPayload } from '@tidings/dispatcher';
import { type Assertion, expect, type MatcherState } from 'vitest';
import { checkDispatched, checkNothing, checkTimes, type Failure } from './assert/checks.js';
import type { Expectation, ExpectedPayload } from './assert/expected-payload.js';
import type { Equality } from './compare/equality.js';
import { show } from './payload/show.js';
import type { Recording } from './record/recording.js';
import type { EventRecorder } from './recorder.js';

/**
 * Offers a matcher only where the subject of `expect` is a recorder. Since vitest 5, an assertion's first type
 * parameter is its result and not its subject, and the matcher is offered everywhere.
 */
type OnRecorder<Self, Matcher> = [Awaited<SubjectOf<Self>>] extends [EventRecorder | void] ? Matcher : never;

/** The first test spares the compiler a deep comparison, where `Matchers` stands by itself. */
type SubjectOf<Self> = 'resolves' extends keyof Self ? (Self extends Assertion<infer Subject> ? Subject : void) : void;

declare module 'vitest' {
  // With no type parameters, it merges with those of each release.
  interface Matchers {
    /** The event was dispatched, with a matching payload if a partial or a predicate is given. */
    toHaveDispatched: OnRecorder<
      this,
      <const E extends Target>(event: E, expected?: NoInfer<ExpectedPayload<TargetPayload<E>>>) => void
    >;
    /** The event was dispatched exactly this often. */
    toHaveDispatchedTimes: OnRecorder<this, (event: Target, times: number) => void>;
    /** No event was dispatched. */
    toHaveDispatchedNothing: OnRecorder<this, () => void>;
  }
}

interface Verdict {
  readonly pass: boolean;
  message(): string;
  /** vitest prints its diff of these two below the message. */
  readonly actual?: unknown;
  readonly expected?: unknown;
}

function judge(
  subject: unknown,
  negated: boolean,
  check: (recording: Recording, negated: boolean) => Failure | undefined,
): Verdict {
  const recording = (subject as EventRecorder | undefined)?.recording;
  // Thrown, since `.not` would turn a mere failure into a pass.
  if (typeof recording?.of !== 'function') {
    throw new TypeError(`This matcher needs what recordEvents(events) returns, but expect got ${show(subject)}.`);
  }
  const failure = check(recording, negated);
  // vitest wants the answer before `.not`, and inverts it itself.
  return {
    pass: (failure === undefined) !== negated,
    message: () => failure?.message ?? '',
    ...failure?.difference?.values,
  };
}

/** What `toEqual` goes by, with the testers that were given to `expect.addEqualityTesters`. */
function equalityOf({ equals, customTesters = [] }: MatcherState): Equality {
  return {
    equals: (actual, expected) => equals(actual, expected),
    testers: customTesters.map(
      (tester) => (actual, expected) => tester.call({ equals }, actual, expected, customTesters),
    ),
  };
}

expect.extend({
  toHaveDispatched(subject: unknown, event: Target, ...expected: Expectation): Verdict {
    return judge(subject, !!this.isNot, (recording, negated) =>
      checkDispatched(recording, negated, event, expected, equalityOf(this)),
    );
  },
  toHaveDispatchedTimes(subject: unknown, event: Target, times: number): Verdict {
    return judge(subject, !!this.isNot, (recording, negated) => checkTimes(recording, negated, event, times));
  },
  toHaveDispatchedNothing(subject: unknown, ...surplus: unknown[]): Verdict {
    return judge(subject, !!this.isNot, (recording, negated) => checkNothing(recording, negated, surplus));
  },
});
