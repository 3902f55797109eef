import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import fc from 'fast-check';
import { container as globalContainer, Lifecycle } from 'tsyringe';
import { expect, it } from 'vitest';
import { registerListeners, withChildContainer } from '../src/index.js';
import { listenerOf, Session } from './request.js';

const DELIVERIES = ['inline', 'afterCommit', 'afterRollback', 'afterResponse', 'background'];
const delivery = fc.constantFrom(...DELIVERIES);
const plan = fc.record({
  response: fc.boolean(),
  unit: fc.constantFrom('none', 'outside', 'inside'),
  fails: fc.boolean(),
  nested: fc.boolean(),
  dispatches: fc.array(fc.record({ event: delivery, next: fc.option(delivery) }), { maxLength: 4 }),
});

function deliveriesOf({ unit, fails, dispatches }) {
  const rolledBack = unit !== 'none' && fails;
  return dispatches
    .filter(({ event }) => event === 'inline' || (event === 'afterRollback') === rolledBack)
    .flatMap(({ event, next }) => {
      const undone = rolledBack && event === 'inline';
      return next && (next === 'inline' || (next === 'afterRollback') === undone) ? [event, next] : [event];
    });
}

it('gives each of many interleaved requests its own live child, and disposes it once', async () => {
  const property = fc.asyncProperty(fc.scheduler(), fc.array(plan, { maxLength: 12 }), async (scheduler, plans) => {
    const faults = [];
    const events = new Dispatcher({ onError: (error) => faults.push(error) });
    const container = globalContainer
      .createChildContainer()
      .registerInstance('user', 'nobody')
      .registerInstance('log', [])
      .registerSingleton('shared', Session)
      .register(Session, Session, { lifecycle: Lifecycle.ContainerScoped });
    const classes = DELIVERIES.map((name) => listenerOf(name, name));
    registerListeners(events, classes, { container });
    const pause = () => scheduler.schedule(Promise.resolve());
    const sessions = [];

    async function serve({ response, unit, fails, nested, dispatches }, index) {
      const delivered = [];
      let own: Session;
      const send = (event, next?) =>
        events.dispatch(event, async (session) => {
          await pause();
          if (next) await send(next);
          delivered.push(session === own && session.disposals === 0 ? event : `${event} with a wrong session`);
        });
      const inUnit = (place, work) => (unit === place ? events.unitOfWork(work) : work());
      const inChild = (work) =>
        withChildContainer(events, async (child) => {
          await pause();
          own = child.registerInstance('user', `user ${index}`).resolve(Session);
          sessions.push(own);
          child.resolve('shared');
          await work();
        });
      const handle = () =>
        inUnit('inside', async () => {
          for (const { event, next } of dispatches) await send(event, next);
          if (fails) throw 'planned';
        });
      const run = () => inUnit('outside', () => inChild(nested ? () => inChild(handle) : handle));
      const scope = events.responseScope();
      await (response ? scope.run(run) : run()).catch((error) => error === 'planned' || faults.push(error));
      await pause();
      await scope.finish();
      return delivered;
    }

    const delivered = await scheduler.waitFor(Promise.all(plans.map(serve)));
    await scheduler.waitFor(events.drain());
    expect(faults).toEqual([]);
    expect(delivered.map((list) => list.sort())).toEqual(plans.map((plan) => deliveriesOf(plan).sort()));
    expect(sessions.filter(({ disposals }) => disposals !== 1)).toEqual([]);
    expect(container.resolve('shared')).toMatchObject({ user: 'nobody', disposals: 0 });
  });
  await fc.assert(property, { seed: 31, numRuns: 150 });
});
