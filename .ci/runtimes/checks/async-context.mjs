import { AsyncLocalStorage } from 'node:async_hooks';
import { failureOf, nextTurn, row, same } from './harness.mjs';
import { failing, scene } from './scene.mjs';

function listenLater(events, listener) {
  for (const delivery of ['afterCommit', 'afterRollback', 'afterResponse', 'background']) {
    events.on('a', (payload) => listener(delivery, payload), { delivery });
  }
}

row('Units of work, response scopes', {
  async 'keeps concurrent units apart'() {
    const { events, log } = scene();
    listenLater(events, (delivery, payload) => log.push(`${payload} ${delivery}`));
    const work = (payload) =>
      nextTurn()
        .then(() => events.dispatch('a', payload))
        .then(nextTurn);
    await Promise.all([
      events.unitOfWork(() => work('kept').then(() => same(log, []))),
      failureOf(() => events.unitOfWork(() => work('undone').then(failing('rollback')))),
    ]);
    await events.drain();
    same(log.sort(), ['kept afterCommit', 'kept afterResponse', 'kept background', 'undone afterRollback']);
  },
  async 'follows nested and independent units'() {
    const { events, log, note } = scene();
    events.on('a', note(), { delivery: 'afterCommit' });
    const { message } = await failureOf(() =>
      events.unitOfWork(async () => {
        await events.unitOfWork(() => events.dispatch('a', 'nested'));
        await events.unitOfWork(() => events.dispatch('a', 'independent'), { independent: true });
        throw new Error('rollback');
      }),
    );
    same([message, log], ['rollback', ['independent']]);
  },
  async 'holds deliveries until their own scope finishes'() {
    const { events, log, note } = scene();
    events.on('a', note(), { delivery: 'afterResponse' });
    const scopes = [events.responseScope(), events.responseScope()];
    await Promise.all(
      scopes.map((scope, index) => scope.run(() => nextTurn().then(() => events.dispatch('a', index)))),
    );
    await events.drain();
    same(log, []);
    await scopes[1].finish();
    same(log, [1]);
    await scopes[0].finish();
    same(log, [1, 0]);
  },
  async "gives deferred listeners the request's AsyncLocalStorage values, and not the transaction's"() {
    const { events, log } = scene();
    const [request, transaction] = [new AsyncLocalStorage(), new AsyncLocalStorage()];
    listenLater(events, async (delivery) => {
      await nextTurn();
      log.push(`${delivery} ${request.getStore()} ${transaction.getStore()}`);
    });
    const scope = events.responseScope();
    const work = () => transaction.run('open', () => events.dispatch('a'));
    await request.run('mine', () => scope.run(() => events.unitOfWork(work)));
    await request.run('other', () => scope.finish());
    await events.drain();
    same(log.sort(), ['afterCommit mine undefined', 'afterResponse mine undefined', 'background mine undefined']);
  },
  async "keeps one deferred listener's enterWith from the next"() {
    const { events, log, reported } = scene();
    const request = new AsyncLocalStorage();
    events.on('a', () => request.enterWith('changed'), { delivery: 'background' });
    events.on('a', () => log.push(request.getStore()), { delivery: 'background' });
    await request.run('mine', () => events.dispatch('a'));
    await events.drain();
    same([log, reported], [['mine'], []]);
  },
});
