import { describe, expect, it } from 'vitest';
import { quiet } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

function setUpBoth() {
  const all = setUp();
  for (const delivery of ['afterCommit', 'afterRollback', 'background'] as const) all.add(delivery, { delivery });
  return all;
}

it("withUnit puts each dispatch in the unit that is chosen at that moment, or else in the caller's", async () => {
  const { events, ran } = setUpBoth();
  const [outer, chosen] = [events.beginUnit(), events.beginUnit()];
  const choices = [];
  const work = async () => {
    await events.dispatch(EVENT);
    choices.push(chosen);
    await events.dispatch(EVENT);
  };
  await outer.run(() => events.withUnit(() => choices[0], work));
  expect(ran).toEqual([]);
  await chosen.end('rolledBack');
  expect(ran).toEqual(['afterRollback']);
  await outer.end('committed');
  await events.drain();
  expect(ran).toEqual(['afterRollback', 'afterCommit', 'background']);
});

describe('beginUnit', () => {
  it.each([
    ['committed', ['afterCommit', 'background']],
    ['rolledBack', ['afterRollback']],
    ['unknown', []],
  ] as const)('holds deliveries and drain until it ends as %s, and ends once', async (outcome, expected) => {
    const { events, ran } = setUpBoth();
    const unit = events.beginUnit();
    await unit.run(() => events.dispatch(EVENT));
    const drained = events.drain().then(() => ran.push('drained'));
    await quiet();
    expect(ran).toEqual([]);
    await unit.end(outcome);
    await unit.end('committed');
    await drained;
    expect(ran).toEqual([...expected, 'drained']);
  });

  it('tells interceptors why it dropped deliveries, and still runs those of a nested unit that was rolled back', async () => {
    const { events, ran } = setUpBoth();
    const reasons = new Set();
    events.use({
      book: () => ({ settle: (_, outcome) => outcome.status === 'dropped' && reasons.add(outcome.reason) }),
    });
    const unit = events.beginUnit();
    await unit.run(() => events.dispatch(EVENT));
    const nested = unit.run(() => events.beginUnit());
    await nested.run(() => events.dispatch(EVENT));
    await nested.end('rolledBack');
    await unit.end('unknown');
    expect([ran, [...reasons]]).toEqual([['afterRollback'], ['rolledBack', 'commitUnknown']]);
  });

  it('refuses any other outcome, and stays open', async () => {
    const unit = setUp().events.beginUnit();
    await expect(unit.end('commit')).rejects.toThrow(/The outcome of a unit must be one of/);
    await unit.end('rolledBack');
    expect(unit.info.rolledBack).toBe(true);
  });
});
