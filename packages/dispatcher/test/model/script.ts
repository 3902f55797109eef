import type { ErrorPolicy } from '@tidings/dispatcher';
import fc from 'fast-check';

export const EVENTS = ['a', 'a.b', 'b'];

export interface Subscribe {
  kind: 'subscribe';
  targets: string[];
  options: { priority: number; once: boolean; errorPolicy: ErrorPolicy | undefined };
  filter: 'none' | 'even' | 'throws';
  /** It waits at a gate before it acts. */
  waits: boolean;
  body: Action[];
  stops: boolean;
  throws: boolean;
}

export interface Dispatch {
  kind: 'dispatch';
  event: string;
  sync: boolean;
  /** The listener that makes it neither waits for it nor fails with it. */
  detached: boolean;
}

export type Action = Subscribe | Dispatch | { kind: 'unsubscribe'; pick: number };
export type Step = Action | { kind: 'open a gate'; pick: number };

export const policies = fc.constantFrom<ErrorPolicy | undefined>(undefined, 'throw', 'collect', 'report');
const seldom = fc.constantFrom(false, false, false, true);

/** Random things to do with a dispatcher, and for its listeners to do in their turn. */
export function scripts({ async }: { async: boolean }): fc.Arbitrary<Step[]> {
  const ifAsync = async ? fc.boolean() : fc.constant(false);
  const dispatch = fc.record({
    kind: fc.constant('dispatch' as const),
    event: fc.constantFrom(...EVENTS),
    sync: async ? seldom : fc.constant(true),
    detached: seldom,
  });
  const unsubscribe = fc.record({ kind: fc.constant('unsubscribe' as const), pick: fc.nat(20) });
  const subscribe = (levels: number): fc.Arbitrary<Subscribe> =>
    fc.record({
      kind: fc.constant('subscribe' as const),
      targets: fc.array(fc.constantFrom(...EVENTS, ...EVENTS, '*', 'a.*', 'a.**', '**'), {
        minLength: 1,
        maxLength: 3,
      }),
      options: fc.record({ priority: fc.integer({ min: -1, max: 1 }), once: seldom, errorPolicy: policies }),
      filter: fc.constantFrom('none', 'none', 'none', 'none', 'even', 'even', 'throws'),
      waits: ifAsync,
      body:
        levels > 0
          ? fc.array(fc.oneof(dispatch, unsubscribe, subscribe(levels - 1)), { maxLength: 2 })
          : fc.constant([]),
      stops: fc.constantFrom(false, false, false, false, false, true),
      throws: seldom,
    });
  const open = fc.record({ kind: fc.constant('open a gate' as const), pick: fc.nat(5) });
  const listener = subscribe(2);
  const step = fc.oneof(listener, listener, dispatch, dispatch, unsubscribe, async ? open : dispatch);
  return fc.array(step, { maxLength: 30, size: 'max' });
}
