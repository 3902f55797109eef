import { describe, expect, it } from 'vitest';
import { gate, quiet } from '../support/gate.js';
import { DEFERRED, ON_SUCCESS, rollBack, stray } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

function setUpAll() {
  const { events, ran, reported } = setUp();
  for (const delivery of DEFERRED) events.on(EVENT, (label) => ran.push(`${label} ${delivery}`), { delivery });
  const send = (label: string) => () => events.dispatch(EVENT, label);
  const outcome = async () => {
    await events.drain();
    expect(reported).toEqual([]);
    return ran.toSorted();
  };
  return { events, ran, send, outcome };
}

const kept = (label: string) => ON_SUCCESS.map((delivery) => `${label} ${delivery}`);

describe('a nested unit', () => {
  it('hands its bookings to its parent when it resolves', async () => {
    const { events, ran, send, outcome } = setUpAll();
    await events.unitOfWork(async () => {
      await events.unitOfWork(() => events.unitOfWork(send('inner')));
      await quiet();
      expect(ran).toEqual([]);
    });
    expect(await outcome()).toEqual(kept('inner'));
  });

  it('is rolled back with its parent', async () => {
    const { events, send, outcome } = setUpAll();
    await rollBack(events, () => events.unitOfWork(send('inner')));
    expect(await outcome()).toEqual(['inner afterRollback']);
  });

  it('drops only its own when it rejects, and its afterRollback listeners wait for the outermost', async () => {
    const { events, ran, send, outcome } = setUpAll();
    await events.unitOfWork(async () => {
      await send('before')();
      await rollBack(events, send('inner'));
      await send('later')();
      await quiet();
      expect(ran).toEqual([]);
    });
    expect(ran).toEqual(['before afterCommit', 'inner afterRollback', 'later afterCommit']);
    expect(await outcome()).toEqual([...kept('before'), 'inner afterRollback', ...kept('later')]);
  });

  it('runs an afterRollback listener once when every level rejects', async () => {
    const { events, send, outcome } = setUpAll();
    await rollBack(events, () => rollBack(events, () => rollBack(events, send('inner'))));
    expect(await outcome()).toEqual(['inner afterRollback']);
  });

  it('stays apart from a sibling that runs at the same time', async () => {
    const { events, send, outcome } = setUpAll();
    await events.unitOfWork(() => Promise.all([events.unitOfWork(send('good')), rollBack(events, send('bad'))]));
    expect(await outcome()).toEqual(['bad afterRollback', ...kept('good')]);
  });

  it.each([
    { parent: 'commits', child: 'commits', expected: kept('inner') },
    { parent: 'commits', child: 'rejects', expected: ['inner afterRollback'] },
    { parent: 'rejects', child: 'commits', expected: ['inner afterRollback'] },
    { parent: 'rejects', child: 'rejects', expected: ['inner afterRollback'] },
  ])('settles its bookings when it $child after its parent $parent', async ({ parent, child, expected }) => {
    const { events, ran, send, outcome } = setUpAll();
    const unit = (end: string, work: () => unknown) =>
      end === 'commits' ? events.unitOfWork(work) : rollBack(events, work);
    const slow = gate();
    await unit(parent, () => void unit(child, () => Promise.all([send('inner')(), slow.passed])));
    await quiet();
    expect(ran).toEqual([]);
    slow.open();
    expect(await outcome()).toEqual(expected);
  });

  it('may start the next one without awaiting it, any number of times', async () => {
    const { events, ran, add } = setUp();
    add('later', { delivery: 'afterCommit' });
    const last = gate<unknown>();
    const relay = (left: number): Promise<void> =>
      events.unitOfWork(async () => {
        await undefined;
        if (left > 0) void relay(left - 1);
        else last.open(events.dispatch(EVENT));
      });
    await relay(30_000);
    await last.passed;
    await events.drain();
    expect(ran).toEqual(['later']);
  });
});

describe('an independent unit', () => {
  const independent = { independent: true };

  it('commits at once and for good, inside a unit that rejects', async () => {
    const { events, ran, send, outcome } = setUpAll();
    await rollBack(events, async () => {
      await send('outer')();
      await events.unitOfWork(() => events.unitOfWork(send('audit')), independent);
      expect(ran).toEqual(['audit afterCommit']);
      await quiet();
      expect(ran.toSorted()).toEqual(kept('audit'));
    });
    expect(await outcome()).toEqual([...kept('audit'), 'outer afterRollback']);
  });

  it('rolls back at once, and alone', async () => {
    const { events, ran, send, outcome } = setUpAll();
    await events.unitOfWork(async () => {
      await send('outer')();
      await rollBack(events, send('audit'), independent);
      expect(ran).toEqual(['audit afterRollback']);
    });
    expect(await outcome()).toEqual(['audit afterRollback', ...kept('outer')]);
  });

  it('commits under a unit that has already rejected', async () => {
    const { events, send, outcome } = setUpAll();
    const timers: (() => unknown)[] = [];
    await rollBack(events, () => timers.push(stray(() => events.unitOfWork(send('audit'), independent))));
    await timers[0]?.();
    expect(await outcome()).toEqual(kept('audit'));
  });

  it('keeps what its listeners dispatch out of the unit around it', async () => {
    const { events, send, outcome } = setUpAll();
    events.on('audited', send('caused'), { delivery: 'afterCommit' });
    await rollBack(events, () => events.unitOfWork(() => events.dispatch('audited'), independent));
    expect(await outcome()).toEqual(kept('caused'));
  });
});
