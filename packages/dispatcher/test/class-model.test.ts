import fc from 'fast-check';
import { expect, it } from 'vitest';
import { naiveMatch } from './model/naive-match.js';
import { setUp } from './support/set-up.js';

const CLASSES = 5;
const index = fc.nat(CLASSES - 1);
const target = fc.oneof(
  { weight: 4, arbitrary: index },
  { weight: 1, arbitrary: fc.constantFrom('c.0', 'c.1', 'C2', 'c.*', '*', '**') },
);
const step = fc.oneof(
  fc.record({
    targets: fc.array(target, { minLength: 1, maxLength: 3 }),
    priority: fc.integer({ min: -1, max: 1 }),
    once: fc.constantFrom(false, false, true),
    after: fc.option(fc.nat(20), { freq: 2 }),
  }),
  fc.record({ dispatch: index }),
  fc.record({ dispatch: index }),
  fc.record({ unsubscribe: fc.nat(20) }),
);

/** Each class extends an earlier one, or none. The first two have an `eventName`, which no subclass inherits. */
function hierarchyOf(parents) {
  const classes = [];
  for (const [place, parent] of parents.entries()) {
    const type = class extends (parent < place ? classes[parent] : Object) {};
    Object.defineProperty(type, 'name', { value: `C${place}` });
    classes.push(place < 2 ? Object.assign(type, { eventName: `c.${place}` }) : type);
  }
  return classes;
}

it('an instance reaches the listeners that a search finds, in the order that a plain event with those would have', () => {
  const parents = fc.array(index, { minLength: CLASSES, maxLength: CLASSES });
  const property = fc.property(parents, fc.array(step, { maxLength: 30, size: 'max' }), (parents, steps) => {
    const classes = hierarchyOf(parents);
    const { events, ran, note } = setUp();
    let entries = [];
    for (const [serial, { targets, after, dispatch, unsubscribe, ...rest }] of steps.entries()) {
      if (targets) {
        // Only an earlier listener is named, so the constraints hold no circle.
        const options = {
          ...rest,
          name: `L${serial}`,
          after: after !== null && after < serial ? `L${after}` : undefined,
        };
        const members = targets.map((each) => classes[each] ?? each);
        entries.push({ members, options, off: events.on(members, note(options.name), options) });
      } else if (dispatch === undefined) {
        entries.splice(unsubscribe % (entries.length || 1), 1)[0]?.off();
      } else {
        const instance = new classes[dispatch]();
        const name = dispatch < 2 ? `c.${dispatch}` : `C${dispatch}`;
        const hears = (member) => (typeof member === 'string' ? naiveMatch(member, name) : instance instanceof member);
        const heard = entries.filter(({ members }) => members.some(hears));
        const plain = setUp();
        for (const { options } of heard) plain.events.on('plain', plain.note(options.name), options);
        plain.events.dispatchSync('plain');
        events.dispatchSync(instance);
        expect(ran.splice(0)).toEqual(plain.ran);
        entries = entries.filter((entry) => !(entry.options.once && heard.includes(entry)));
      }
    }
  });
  fc.assert(property, { seed: 23, numRuns: 500 });
});
