import { OrderingError } from '@tidings/dispatcher';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EVENT, setUp } from './support/set-up.js';

interface Plan {
  name: string;
  priority: number;
  delivery: 'inline' | 'afterCommit';
  before: string[];
  after: string[];
}

const NAMES = [...'abcdef'];
const SETTINGS = { seed: 2, numRuns: 3000 };

const someNames = fc.oneof(
  { weight: 2, arbitrary: fc.constant([]) },
  { weight: 1, arbitrary: fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 2 }) },
);

function plansOf(delivery: fc.Arbitrary<Plan['delivery']>): fc.Arbitrary<Plan[]> {
  const plan = fc.record({ priority: fc.integer({ min: -1, max: 1 }), delivery, before: someNames, after: someNames });
  return fc.array(plan, { minLength: 3, maxLength: NAMES.length }).map((plans) =>
    plans.map((plan, index) => {
      const name = NAMES[index] as string;
      const others = (names: readonly string[]) => names.filter((other) => other !== name);
      return { ...plan, name, before: others(plan.before), after: others(plan.after) };
    }),
  );
}
const inlinePlans = plansOf(fc.constant('inline'));
const mixedPlans = plansOf(fc.constantFrom('inline', 'inline', 'inline', 'inline', 'afterCommit'));

const mustPrecede = (first: Plan, second: Plan) =>
  first.before.includes(second.name) || second.after.includes(first.name);
const byPriority = (plans: Plan[]) => plans.toSorted((a, b) => b.priority - a.priority).map(({ name }) => name);

/** Every order that keeps the constraints, by brute force. */
function validOrders(plans: Plan[]): string[] {
  if (plans.length === 0) return [''];
  return plans.flatMap((first) => {
    const rest = plans.filter((plan) => plan !== first);
    const impossible = (other: Plan) =>
      mustPrecede(other, first) ||
      (mustPrecede(first, other) && first.delivery !== 'inline' && other.delivery === 'inline');
    return rest.some(impossible) ? [] : validOrders(rest).map((order) => first.name + order);
  });
}

function runningOrder(plans: Plan[]) {
  const { events, add, ran } = setUp();
  for (const { name, ...options } of plans) add(name, options);
  events.dispatchSync(EVENT);
  return ran.join('');
}

it('refuses a subscription exactly when no order would be left, and else keeps every constraint', () => {
  fc.assert(
    fc.property(mixedPlans, (plans) => {
      const { add, names } = setUp();
      const accepted: Plan[] = [];
      for (const plan of plans) {
        if (validOrders([...accepted, plan]).length === 0) {
          expect(() => add(plan.name, plan)).toThrow(OrderingError);
        } else {
          add(plan.name, plan);
          accepted.push(plan);
        }
      }
      expect(validOrders(accepted)).toContain(names(EVENT).join(''));
    }),
    { ...SETTINGS, numRuns: 1500 },
  );
});

it('fails a dispatch to pattern listeners exactly when no order exists', () => {
  fc.assert(
    fc.property(mixedPlans, (plans) => {
      const { events, note, ran } = setUp();
      for (const plan of plans) events.on('order.*', note(plan.name), plan);
      const possible = validOrders(plans).length > 0;
      if (possible) events.dispatchSync(EVENT);
      else expect(() => events.dispatchSync(EVENT)).toThrow(OrderingError);
      expect(ran).toHaveLength(possible ? plans.length : 0);
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});

it('keeps the order of the listeners that state no constraint, whenever some valid order does', () => {
  fc.assert(
    fc.property(inlinePlans, (plans) => {
      const present = plans.map(({ name }) => name);
      const still = byPriority(
        plans.filter(({ before, after }) => ![...before, ...after].some((name) => present.includes(name))),
      );
      const stillIn = (order: string) => [...order].filter((name) => still.includes(name)).join('');
      fc.pre(validOrders(plans).some((order) => stillIn(order) === still.join('')));
      expect(stillIn(runningOrder(plans))).toBe(still.join(''));
    }),
    SETTINGS,
  );
});

it('moves nobody when priority already keeps the constraints', () => {
  fc.assert(
    fc.property(inlinePlans, (plans) => {
      const order = byPriority(plans).join('');
      const met = plans.map((plan) => ({
        ...plan,
        before: plan.before.filter((name) => order.indexOf(name) > order.indexOf(plan.name)),
        after: plan.after.filter((name) => order.indexOf(name) < order.indexOf(plan.name)),
      }));
      expect(runningOrder(met)).toBe(order);
    }),
    { ...SETTINGS, numRuns: 500 },
  );
});

it('moves a lone mover the least, and nobody else', () => {
  fc.assert(
    fc.property(inlinePlans, fc.nat(), (drawn, pick) => {
      const mover = drawn[pick % drawn.length] as Plan;
      const plans = drawn.map((plan) => (plan === mover ? plan : { ...plan, before: [], after: [] }));
      const base = byPriority(plans).join('');
      const distance = (order: string) => Math.abs(order.indexOf(mover.name) - base.indexOf(mover.name));
      const [nearest] = validOrders(plans)
        .filter((order) => order.replace(mover.name, '') === base.replace(mover.name, ''))
        .sort((a, b) => distance(a) - distance(b));
      fc.pre(nearest !== undefined);
      expect(runningOrder(plans)).toBe(nearest);
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});
