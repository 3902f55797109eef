import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import { container as globalContainer, Lifecycle } from 'tsyringe';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { registerListeners, withChildContainer } from '../src/index.js';
import { gate, listenerOf, Session } from './request.js';

const DELIVERIES = ['inline', 'afterCommit', 'afterRollback', 'afterResponse', 'background'];
const failure = new Error('no');
const fail = () => Promise.reject(failure);
let events: Dispatcher;
let container: typeof globalContainer;
let log: string[];
let reported: unknown[];

function application(user) {
  return globalContainer
    .createChildContainer()
    .registerInstance('user', user)
    .registerInstance('log', log)
    .register(Session, Session, { lifecycle: Lifecycle.ContainerScoped });
}

beforeEach(() => {
  log = [];
  reported = [];
  events = new Dispatcher({ onError: (error) => reported.push(error) });
  container = application('nobody');
  const classes = DELIVERIES.map((delivery) => listenerOf(delivery, delivery));
  registerListeners(events, classes, { container });
});
afterEach(() => {
  vi.restoreAllMocks();
  expect(reported).toEqual([]);
});

const request = (user, work, options?) =>
  withChildContainer(
    events,
    (child) => {
      child.registerInstance('user', user).resolve(Session);
      return work(child);
    },
    options,
  );

describe('the callback', () => {
  it('starts inside the call and gives its result', async () => {
    const result = request('ada', () => events.dispatchSync('inline'));
    expect(log).toEqual(['inline ada']);
    expect(await result).toEqual({ stopped: false });
    expect(log).toEqual(['inline ada', 'disposed ada']);
  });

  it('gives its own error, and what it booked still runs from the child', async () => {
    const work = () => {
      events.dispatchSync('background');
      throw failure;
    };
    await expect(request('ada', work)).rejects.toBe(failure);
    await events.drain();
    expect(log).toEqual(['background ada', 'disposed ada']);
  });

  it('starts a lazy thenable once and inside the scope, also one from a listener', async () => {
    const lazy = {
      // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
      then: (resolve) => resolve(events.dispatchSync('inline')),
    };
    await request('ada', () => lazy);
    await request('bob', () => events.dispatch('inline', () => lazy));
    expect(log).toEqual(['inline ada', 'disposed ada', 'inline bob', 'inline bob', 'disposed bob']);
  });

  it.each([
    [() => [{}, () => {}], /first argument.*Dispatcher/],
    [() => [events, 'work'], /second argument.*function/],
    [() => [events, () => {}, null], /options.*object/],
    [() => [events, () => {}, container], /options.*object/],
    [() => [events, () => {}, { parent: container }], /one of 'container', but got "parent"/],
    [() => [events, () => {}, { container: {} }], /container of tsyringe/],
    [() => [events, () => {}, { container: null }], /container of tsyringe/],
  ])('is refused with a wrong argument (%#)', async (given, message) => {
    const error = await withChildContainer(...given()).catch((error) => error);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(message);
  });
});

describe('deferred listeners', () => {
  it.each(['afterCommit', 'afterResponse', 'background'])('get the child under an outer unit: %s', async (event) => {
    await events.unitOfWork(async () => {
      await request('ada', () => events.dispatch(event));
      await request('bob', () => events.dispatch(event));
      expect(log).toEqual([]);
    });
    await events.drain();
    expect(log).toEqual([`${event} ada`, 'disposed ada', `${event} bob`, 'disposed bob']);
  });

  it('let go of the child when dropped, and keep it for a rollback', async () => {
    const unit = events.unitOfWork(async () => {
      await request('ada', () => events.dispatch('afterCommit'));
      await request('bob', () => events.dispatch('afterRollback'));
      throw failure;
    });
    await expect(unit).rejects.toBe(failure);
    expect(log).toEqual(['disposed ada', 'afterRollback bob', 'disposed bob']);
  });

  it('let go of the child when their dispatch fails', async () => {
    events.on('background', fail);
    await expect(request('ada', () => events.dispatch('background'))).rejects.toBe(failure);
    expect(log).toEqual(['disposed ada']);
  });

  it('let go of the child when a later interceptor refuses the booking', async () => {
    const work = () => {
      events.use({
        book() {
          throw failure;
        },
      });
      return events.dispatch('background');
    };
    await expect(request('ada', work)).rejects.toBe(failure);
    expect(log).toEqual(['disposed ada']);
  });

  it('let go of the child when they fail', async () => {
    await request('ada', () => events.dispatch('background', fail));
    await events.drain();
    expect(reported.splice(0)).toEqual([failure]);
    expect(log).toEqual(['background ada', 'disposed ada']);
  });

  it('keep the child for what they book in turn', async () => {
    await request('ada', () => events.dispatch('background', () => events.dispatch('afterResponse')));
    await events.drain();
    expect(log).toEqual(['background ada', 'afterResponse ada', 'disposed ada']);
  });
});

describe('the end of the child', () => {
  it('waits for the response around it, so that middleware may return at once', async () => {
    const response = events.responseScope();
    const { open, opened } = gate();
    let handler: Promise<unknown>;
    await response.run(() =>
      request('ada', () => {
        handler = opened.then(() => events.dispatch('afterResponse'));
      }),
    );
    open();
    await handler;
    await events.drain();
    expect(log).toEqual([]);
    await response.finish();
    expect(log).toEqual(['afterResponse ada', 'disposed ada']);
  });

  it('waits for the callback when the response finishes first', async () => {
    const response = events.responseScope();
    await response.run(() => request('ada', () => response.finish().then(() => events.dispatch('inline'))));
    expect(log).toEqual(['inline ada', 'disposed ada']);
  });

  it('waits for the bookings of a response opened inside it', async () => {
    const response = events.responseScope();
    await request('ada', () => response.run(() => events.dispatch('afterResponse')));
    expect(log).toEqual([]);
    await response.finish();
    expect(log).toEqual(['afterResponse ada', 'disposed ada']);
  });

  it('waits for the listeners of a dispatch that nobody awaited', async () => {
    registerListeners(events, [listenerOf('inline'), listenerOf('inline', 'background')], { container });
    const { open, opened } = gate();
    await request('ada', () => void events.dispatch('inline', () => opened));
    expect(log).toEqual(['inline ada']);
    open();
    await events.drain();
    expect(log).toEqual(['inline ada', 'inline ada', 'inline ada', 'disposed ada']);
  });

  it.each(['inline', 'background'])("leaves a stray timer's %s listener to the parent", async (event) => {
    const { open, opened } = gate();
    const tenant = container.createChildContainer().registerInstance('user', 'tenant');
    const { stray } = await request('ada', () => ({ stray: opened.then(() => events.dispatch(event)) }), {
      container: tenant,
    });
    open();
    await stray;
    await events.drain();
    expect(log).toEqual(['disposed ada', `${event} tenant`]);
  });

  it('comes once, even if the user disposes the child too', async () => {
    await request('ada', (child) => child.dispose());
    const child = await request('bob', (child) => child);
    await child.dispose();
    expect(log).toEqual(['disposed ada', 'disposed bob']);
    expect(() => child.resolve(Session)).toThrow('disposed');
  });

  it('runs every disposer, and reports each failure', async () => {
    const report = vi.spyOn(events, 'report').mockImplementation(() => {});
    class Rejects {
      dispose = fail;
    }
    class Throws {
      dispose() {
        throw 'thrown';
      }
    }
    const result = await withChildContainer(events, (child) => {
      for (const type of [Rejects, Throws, Rejects, Session]) child.resolve(type);
      return 'done';
    });
    await events.drain();
    expect([result, ...log]).toEqual(['done', 'disposed nobody']);
    expect(report.mock.calls).toEqual([
      ['thrown', { event: '**', listener: 'Throws.dispose' }],
      [failure, { event: '**', listener: 'Rejects.dispose' }],
      [failure, { event: '**', listener: 'Rejects.dispose' }],
    ]);
  });

  it('is disposed before drain resolves, when nobody awaits the response scope', async () => {
    class Slow {
      async dispose() {
        await new Promise(setImmediate);
        log.push('disposed');
      }
    }
    const scope = events.responseScope();
    await scope.run(() => withChildContainer(events, (child) => child.resolve(Slow)));
    void scope.finish();
    await events.drain();
    expect(log).toEqual(['disposed']);
  });

  it.each(['inline', 'background', 'afterResponse'])('is covered by drain after a listener: %s', async (event) => {
    class Slow {
      async dispose() {
        await new Promise(setImmediate);
        log.push('closed');
      }
    }
    const response = events.responseScope();
    const work = () => request('ada', (child) => child.resolve(Slow) && events.dispatch(event, async () => {}));
    await (event === 'afterResponse' ? response.run(work) : work());
    void response.finish();
    await events.drain();
    expect(log).toEqual([`${event} ada`, 'disposed ada', 'closed']);
  });
});

describe('several containers', () => {
  it('nests: the inner child sees the outer one, which outlives it', async () => {
    await request('ada', async (outer) => {
      outer.registerInstance('trace', 7);
      await request('bob', (inner) => {
        expect(inner.resolve('trace')).toBe(7);
        return events.dispatch('background');
      });
      await events.dispatch('inline');
    });
    await events.drain();
    expect(log).toEqual(['inline ada', 'background bob', 'disposed bob', 'disposed ada']);
  });

  it('starts afresh from a container given to a nested call', async () => {
    const user = await request('ada', () =>
      withChildContainer(events, (child) => child.resolve('user'), { container }),
    );
    expect(user).toBe('nobody');
  });

  it('leaves a listener of an unrelated container to that one, unless it has a child too', async () => {
    const other = application('other');
    registerListeners(events, [listenerOf('inline')], { container: other });
    const dispatch = () => events.dispatch('inline');
    await request('ada', () => dispatch().then(() => request('bob', dispatch, { container: other })), { container });
    expect(log).toEqual(['inline ada', 'inline other', 'inline ada', 'inline bob', 'disposed bob', 'disposed ada']);
  });

  it("explains why such a listener lacks the request's values", async () => {
    registerListeners(events, [listenerOf('ping')], { container: globalContainer.createChildContainer() });
    await expect(request('ada', () => events.dispatch('ping'), { container })).rejects.toThrow(
      /"user".*Give withChildContainer the container that registerListeners got/s,
    );
  });

  it('defaults to the global container only while the listeners have several', async () => {
    const hasUser = () => withChildContainer(events, (child) => child.isRegistered('user', true));
    const remove = registerListeners(events, [listenerOf('ping')], { container: application('other') });
    expect(await hasUser()).toBe(false);
    remove();
    expect(await hasUser()).toBe(true);
  });

  it("never takes another request's child as the parent", async () => {
    events = new Dispatcher();
    const { open, opened } = gate();
    const first = withChildContainer(events, (child) => {
      registerListeners(events, [listenerOf('ping')], { container: child.registerInstance('user', 'ada') });
      return opened;
    });
    expect(await withChildContainer(events, (child) => child.isRegistered('user', true))).toBe(false);
    open();
    await first;
  });

  it('keeps two dispatchers apart, even on one container', async () => {
    const second = new Dispatcher();
    registerListeners(second, [listenerOf('second')], { container });
    await request('ada', async (child) => {
      expect(child.resolve(Dispatcher)).toBe(events);
      await second.dispatch('second');
      await withChildContainer(second, async (child) => {
        child.registerInstance('user', 'bob');
        await second.dispatch('second');
        await events.dispatch('inline');
      });
    });
    expect(log).toEqual(['second nobody', 'second bob', 'inline ada', 'disposed bob', 'disposed ada']);
  });
});

it('keeps the child for a further attempt, and no longer for one that has timed out', async () => {
  registerListeners(
    events,
    [listenerOf('flaky', 'background', { timeoutMs: 10, retry: { attempts: 2, delaySeconds: 0 } })],
    { container },
  );
  await request('ann', () => events.dispatch('flaky', () => new Promise(() => {})));
  await events.drain();
  expect(log).toEqual(['flaky ann', 'flaky ann', 'disposed ann']);
  expect(reported.splice(0)).toMatchObject(Array(2).fill({ code: 'TIDINGS_TIMEOUT' }));
});
