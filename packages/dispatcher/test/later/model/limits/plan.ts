import fc from 'fast-check';

const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 3 });

/** What one attempt does. Times are even and timeouts odd, so that the two never fall together. */
const behaviour = fc.record({
  takes: fc.constantFrom('no time', 2, 4, 10, 30, 'for ever'),
  end: fc.constantFrom('return', 'return', 'transient', 'transient', 'permanent'),
});

const listener = fc
  .record({
    delivery: fc.constantFrom('inline', 'afterCommit', 'afterRollback', 'afterResponse', 'background', 'background'),
    timeoutMs: maybe(fc.constantFrom(7, 21)),
    retry: maybe(fc.record({ attempts: fc.integer({ min: 1, max: 4 }), delaySeconds: fc.constantFrom(0, 0.02) })),
    concurrency: maybe(fc.integer({ min: 1, max: 3 })),
    /** Used in turn, by the number of the event and of the attempt. */
    behaviours: fc.array(behaviour, { minLength: 1, maxLength: 7 }),
  })
  .map((plan) => ({
    ...plan,
    retry: plan.delivery === 'inline' ? undefined : plan.retry,
    concurrency: /afterResponse|background/.test(plan.delivery) ? plan.concurrency : undefined,
  }));

const command = fc.record({
  at: fc.nat(20).map((half) => half * 2),
  events: fc.integer({ min: 1, max: 4 }),
  unit: fc.constantFrom('none', 'commits', 'commits', 'rejects'),
  inRequest: fc.boolean(),
});

export const limitPlans = fc.record({
  listeners: fc.array(listener, { minLength: 1, maxLength: 4 }),
  commands: fc.array(command, { minLength: 1, maxLength: 4 }),
});

export type LimitPlan = typeof limitPlans extends fc.Arbitrary<infer Plan> ? Plan : never;
export type LimitedListener = LimitPlan['listeners'][number];

export function behaviourOf({ behaviours, timeoutMs }: LimitedListener, event: number, attempt: number) {
  const { takes, end } = behaviours[(event + attempt) % behaviours.length] as LimitedListener['behaviours'][number];
  // Only a timeout ends a hang.
  return { takes: takes === 'for ever' && !timeoutMs ? 30 : takes, end };
}
