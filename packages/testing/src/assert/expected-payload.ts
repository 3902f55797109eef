import { quote } from '@tidings/dispatcher';
import { compare } from '../compare/comparison.js';
import type { Difference } from '../compare/difference.js';
import type { Equality } from '../compare/equality.js';
import { show } from '../payload/show.js';
import type { RecordedEvent } from '../record/recording.js';

/** A payload whose objects may leave keys out, at any depth. */
export type PartialPayload<Payload> = Payload extends Date | RegExp | ArrayBufferView | ((...input: never) => unknown)
  ? Payload
  : Payload extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<PartialPayload<Key>, PartialPayload<Value>>
    : Payload extends ReadonlySet<infer Member>
      ? ReadonlySet<PartialPayload<Member>>
      : Payload extends readonly unknown[]
        ? { readonly [Index in keyof Payload]: PartialPayload<Payload[Index]> }
        : Payload extends string | number | bigint | boolean | symbol
          ? Payload
          : Payload extends object
            ? { readonly [Key in keyof Payload]?: PartialPayload<Payload[Key]> }
            : Payload;

/** A part of the payload, or a predicate over it. */
export type ExpectedPayload<Payload> =
  // Spelt out for untyped events, since `unknown` would swallow the predicate and leave its parameter without a type.
  | (unknown extends Payload ? NonNullable<unknown> | null | undefined : PartialPayload<Payload>)
  | ((payload: Payload) => boolean);

/** A list, so that an expected `undefined` differs from no expectation. */
export type Expectation = readonly [expected?: unknown];

export function describeExpectation(expectation: Expectation): string {
  if (expectation.length === 0) return '';
  const [expected] = expectation;
  return typeof expected === 'function' ? ' with a payload that the predicate accepts' : ` with ${show(expected)}`;
}

/** Why the entry's payload is not the expected one, or `undefined` if it is. */
export function objectionTo(
  entry: RecordedEvent,
  expectation: Expectation,
  equality: Equality,
): Difference | undefined {
  if (expectation.length === 0) return undefined;
  const { event, payload } = entry;
  const [expected] = expectation;
  if (typeof expected !== 'function') return compare(payload, expected, equality);
  const answer: unknown = expected(payload);
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function') {
    // The TypeError is the failure to report; a rejection on top of it would be blamed on another test.
    Promise.resolve(answer).catch(() => {});
    throw new TypeError(`The predicate for ${quote(event)} returned a promise. Make it synchronous.`);
  }
  return answer ? undefined : { path: [], describe: () => `the predicate returned ${show(answer)}` };
}
