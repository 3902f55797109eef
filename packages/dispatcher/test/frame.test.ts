import { AsyncLocalStorage } from 'node:async_hooks';
import { CycleError } from '@tidings/dispatcher';
import { Ambient, captureFrame } from '@tidings/dispatcher/integration';
import { expect, it } from 'vitest';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp } from './support/set-up.js';

const tenant = new Ambient<string>('test');
const user = new Ambient<string>('test');

it('an ambient value lasts across await, and leaves the others as they are', async () => {
  const read = () => nextTurn().then(() => [tenant.get(), user.get()]);
  const inner = () => user.run('ada', () => Promise.all([read(), tenant.run('other', read)]));
  expect(await tenant.run('shop', inner)).toEqual([
    ['shop', 'ada'],
    ['other', 'ada'],
  ]);
  expect(await read()).toEqual([undefined, undefined]);
});

it('a captured frame is re-entered whole, and replaces the one around it', async () => {
  const { events } = setUp();
  const own = new AsyncLocalStorage<string>();
  const read = () => ({ ...events.surroundings(), tenant: tenant.get(), user: user.get() });
  await events.responseScope().run(() =>
    events.unitOfWork(async () => {
      const [reenter, captured] = tenant.run('shop', () => [captureFrame(), read()] as const);
      const elsewhere = () => user.run('bob', () => own.run('kept', () => reenter(() => [read(), own.getStore()])));
      const [seen, kept] = await events.responseScope().run(() => events.unitOfWork(elsewhere, { independent: true }));
      expect(seen.unit).toBe(captured.unit);
      expect(seen.response).toBe(captured.response);
      expect([seen.tenant, seen.user, kept]).toEqual(['shop', undefined, 'kept']);
    }),
  );
});

it('a captured frame carries the chain of causes', async () => {
  const { events, add } = setUp({ maxDepth: 1 });
  const [captured, end] = [gate<ReturnType<typeof captureFrame>>(), gate()];
  add('holds', { delivery: 'background' }, () => captured.open(captureFrame()) ?? end.passed);
  await events.dispatch(EVENT);
  const reenter = await captured.passed;
  expect(() => reenter(() => events.dispatchSync('next'))).toThrow(CycleError);
  end.open();
});

it('a deferred listener has the ambient values of the place where its unit was called', async () => {
  const { events, add, ran } = setUp();
  add('later', { delivery: 'afterCommit' }, () => ran.push(tenant.get()));
  await tenant.run('outside', () => events.unitOfWork(() => tenant.run('inside', () => events.dispatch(EVENT))));
  expect(ran).toEqual(['later', 'outside']);
});
