// The part of the adapters' contract that is about pooled connections, which call back in another request's context.
import 'reflect-metadata';
import { setTimeout } from 'node:timers/promises';
import { Dispatcher } from '@tidings/dispatcher';
import { container as globalContainer, inject, injectable } from 'tsyringe';
import { describe, expect, test, vi } from 'vitest';
import { On, registerListeners, requestContainer, withChildContainer } from '../../di/src/index.js';
import { type App, hosts } from './hosts.js';
import { loopback } from './loopback.js';
import { pooledClient } from './pool.js';
import { gate } from './receipts.js';

describe.each(hosts)('$name', ({ create, protocol }) => {
  async function shop(mounts: number, app: (events: Dispatcher, pool) => Partial<App> & Pick<App, 'handle'>) {
    const [heard, errors] = [[] as string[], [] as unknown[]];
    const events = new Dispatcher({ onError: (error) => errors.push(error) });

    @injectable()
    class Audit {
      constructor(@inject('user') private user: string) {}

      @On('order.placed', { delivery: 'afterCommit' })
      note(path) {
        heard.push(`${path} by ${this.user}`);
      }
    }
    const container = globalContainer.createChildContainer().registerInstance('user', 'nobody');
    registerListeners(events, [Audit], { container });

    const pool = await pooledClient();
    const beforeEach = (next) => (pool.isConnected() ? pool.query(next) : next());
    const dispatchers = Array(mounts).fill(events);
    const wiring = { dispatchers, earlier() {}, later() {}, beforeEach, ...app(events, pool) };
    // Two ports, so that one request can overtake another.
    const [first, second] = [
      await loopback(await create(wiring), protocol),
      await loopback(await create(wiring), protocol),
    ];
    return { events, heard, errors, first, second };
  }

  const order = (events: Dispatcher, path: string) => events.unitOfWork(() => events.dispatch('order.placed', path));

  test.each([1, 2])('commits apart from the open unit that it was called back in (%i mounts)', async (mounts) => {
    const [connected, decline] = [gate(), gate()];
    const { heard, errors, events, first, second } = await shop(mounts, (events, pool) => ({
      handle: ({ path }) =>
        path === '/a'
          ? withChildContainer(events, (child) => {
              child.registerInstance('user', 'ada');
              return events.unitOfWork(async () => {
                pool.query(connected.open);
                await decline.opened;
                throw new Error('declined');
              });
            })
          : order(events, path).then(() => 'ok'),
    }));

    const declined = first.send('/a');
    await connected.opened;
    expect((await second.send('/b')).status).toBe(200);
    await vi.waitFor(() => expect(heard).toEqual(['/b by nobody']));
    decline.open();
    expect((await declined).status).toBe(500);

    await second.send('/c');
    await events.drain();
    expect(heard).toEqual(['/b by nobody', '/c by nobody']);
    expect(errors).toEqual([]);
  });

  test('gets its scope, unit and container back from the adapter that is mounted again', async () => {
    const seen: unknown[] = [];
    let calls = 0;
    const { heard, errors, events, first } = await shop(2, (events, pool) => ({
      beforeEach(next) {
        if (calls++ % 2 === 0) return next();
        const user = `user ${calls / 2}`;
        const answered = new Promise((resolve) => events.surroundings().response?.onFinish(resolve as () => void));
        return withChildContainer(events, (child) => {
          child.registerInstance('user', user);
          return events.unitOfWork(() => {
            seen.push(events.surroundings());
            pool.query(next);
            return answered;
          });
        });
      },
      async handle({ path }) {
        const [before, now] = [seen.pop() as ReturnType<Dispatcher['surroundings']>, events.surroundings()];
        await events.dispatch('order.placed', path);
        return String(now.unit !== undefined && now.unit === before.unit && now.response === before.response);
      },
    }));

    for (const path of ['/a', '/b', '/c']) expect((await first.send(path)).body).toBe('true');
    await vi.waitFor(() => expect(heard).toEqual(['/a by user 1', '/b by user 2', '/c by user 3']));
    await events.drain();
    expect(errors).toEqual([]);
  });

  test.each([
    [
      'a unit before the pool, and the only adapter after both',
      1,
      (events, pool, next) => events.unitOfWork(() => pool.query(next)),
    ],
    [
      'a unit between the pool and the second adapter',
      2,
      (events, pool, next) => pool.query(() => events.unitOfWork(next)),
    ],
    [
      'a child between the pool and the second adapter',
      2,
      (events, pool, next) => pool.query(() => withChildContainer(events, next)),
    ],
  ])('reports what it cannot restore: %s', async (_what, mounts, middleware) => {
    let calls = 0;
    const { errors, events, first } = await shop(mounts, (events, pool) => {
      const query = (callback) => new Promise((resolve) => pool.query(() => resolve(callback())));
      const untilAnswered = (next) => () => Promise.all([next(), setTimeout(20)]);
      return {
        beforeEach: (next) => (++calls % mounts === 0 ? middleware(events, { query }, untilAnswered(next)) : next()),
        handle: () => 'ok',
      };
    });

    await first.send('/a');
    await events.drain();
    expect(errors).toEqual([]);
    await first.send('/b');
    expect(errors[0]).toMatchObject({
      code: 'TIDINGS_FOREIGN_CONTEXT',
      message: expect.stringContaining('AsyncResource.bind'),
    });
  });

  test('gives each request its own requestContainer, set in async middleware', async () => {
    let users = 0;
    const { heard, errors, events, first, second } = await shop(1, (events) => ({
      later: async () => void requestContainer(events).registerInstance('user', `user ${++users}`),
      async handle() {
        const user = requestContainer(events).resolve<string>('user');
        await order(events, user);
        return user;
      },
    }));

    await Promise.all([first.send('/a'), second.send('/b')]);
    await events.drain();
    expect(heard.sort()).toEqual(['user 1 by user 1', 'user 2 by user 2']);
    expect(errors).toEqual([]);
  });

  test('keeps a child container that was opened before the adapter', async () => {
    let users = 0;
    const { heard, errors, events, first } = await shop(1, (events) => ({
      beforeEach: (next) =>
        withChildContainer(events, (child) => {
          child.registerInstance('user', `user ${++users}`);
          next();
        }),
      async handle({ path }) {
        await setTimeout(5);
        await order(events, path);
        return 'ok';
      },
    }));

    for (const path of ['/a', '/b']) await first.send(path);
    await events.drain();
    expect(heard).toEqual(['/a by user 1', '/b by user 2']);
    expect(errors).toEqual([]);
  });
});
