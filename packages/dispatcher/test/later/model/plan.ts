import fc from 'fast-check';
import { DEFERRED } from '../../support/later.js';

export interface ListenerPlan {
  delivery: 'inline' | (typeof DEFERRED)[number];
  /** With none, the listener is synchronous. */
  body: Step[] | undefined;
  /** For a deferred listener, `collect` and `report` are failures like `throw`. */
  end: 'return' | 'stop' | 'throw' | 'collect' | 'report';
}

/** A step that is not awaited runs beside the following ones, and may start after all around it has ended. */
export type Step = { awaited: boolean } & (
  | { kind: 'dispatch'; sync: boolean; listeners: ListenerPlan[] }
  | { kind: 'unit'; independent: boolean; rejects: boolean; body: Step[] }
  | { kind: 'scope'; hangsUp: boolean; body: Step[] }
);

const oneIn = (count: number) => fc.noBias(fc.nat(count - 1)).map((value) => value === count - 1);

function steps(depth: number): fc.Arbitrary<Step[]> {
  const awaited = oneIn(3).map((rare) => !rare);
  const body = depth > 0 ? steps(depth - 1) : fc.constant([]);
  const listener = fc.record({
    delivery: fc.constantFrom('inline', 'inline', ...DEFERRED),
    body: fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, { arbitrary: fc.constant([]), weight: 4 }, body),
    end: fc.constantFrom('return', 'return', 'return', 'return', 'stop', 'throw', 'throw', 'collect', 'report'),
  });
  const listeners = fc.array(listener, { minLength: 1, maxLength: 5 });
  const dispatch = fc.record({ kind: fc.constant('dispatch'), awaited, sync: oneIn(3), listeners });
  const unit = fc.record({ kind: fc.constant('unit'), awaited, independent: oneIn(4), rejects: oneIn(3), body });
  const scope = fc.record({ kind: fc.constant('scope'), awaited, hangsUp: oneIn(3), body });
  const step: fc.Arbitrary<Step> = depth > 0 ? fc.oneof(dispatch, unit, unit, scope) : dispatch;
  return fc.array(step, { minLength: 1, maxLength: 3 });
}

export const plans = steps(4);

/** Which of the paused strands goes on, at each tick. */
export const schedules = fc.array(fc.nat(20), { minLength: 1, maxLength: 40, size: 'max' });
