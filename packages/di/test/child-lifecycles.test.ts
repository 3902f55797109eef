import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import {
  delay,
  container as globalContainer,
  inject,
  injectable,
  instanceCachingFactory,
  instancePerContainerCachingFactory,
  Lifecycle,
  predicateAwareClassFactory,
} from 'tsyringe';
import { beforeEach, describe, expect, it } from 'vitest';
import { registerListeners, withChildContainer } from '../src/index.js';
import { gate, listenerOf, Session } from './request.js';

let events: Dispatcher;
let grandparent: typeof globalContainer;
let container: typeof globalContainer;
let log: string[];

beforeEach(() => {
  log = [];
  events = new Dispatcher();
  grandparent = globalContainer.createChildContainer().registerInstance('log', log);
  container = grandparent.createChildContainer().registerInstance('user', 'nobody');
});

const request = (user, work) =>
  withChildContainer(events, (child) => work(child.registerInstance('user', user)), { container });

function holderOf(token) {
  @injectable()
  class Holder {
    constructor(@inject(token) readonly held: unknown) {}
  }
  return Holder;
}

const build = (from) => from.resolve(Session);

describe.each([
  ['parent', () => container],
  ['grandparent', () => grandparent],
])('registered on the %s', (_, owner) => {
  it.each([
    ['directly', build],
    ['deep down', (child) => child.resolve(holderOf(holderOf(Session))).held.held],
    ['by an alias', (child) => child.register('alias', { useToken: Session }).resolve('alias')],
    ['through delay', (child) => child.resolve(holderOf(delay(() => Session))).held],
    ['by resolveAll', (child) => child.resolveAll(Session)[0]],
    ['by a factory', (child) => child.register('made', { useFactory: build }).resolve('made')],
    ["by the child's own child", (child) => build(child.createChildContainer())],
    ['by a nested call', () => withChildContainer(events, build)],
  ])('a singleton first needed %s is built from the parent, and stays', async (_, get) => {
    owner().registerSingleton(Session);
    expect(await request('ada', async (child) => (await get(child)).user)).toBe('nobody');
    expect(await request('bob', build)).toBe(build(container));
    expect(log).toEqual([]);
    await container.dispose();
    expect(log).toEqual(['disposed nobody']);
  });

  it.each([
    ['a singleton alias', () => [{ useToken: Session }, { lifecycle: Lifecycle.Singleton }]],
    ['a delayed singleton', () => [{ useClass: delay(() => Session) }, { lifecycle: Lifecycle.Singleton }]],
    ['instanceCachingFactory', () => [{ useFactory: instanceCachingFactory(build) }]],
    ['predicateAwareClassFactory', () => [{ useFactory: predicateAwareClassFactory(() => true, Session, Session) }]],
    ['an instance', () => [{ useValue: build(container) }]],
  ])('%s keeps nothing of a request, and stays', async (_, provider) => {
    owner().register('shared', ...provider());
    for (const user of ['ada', 'bob']) {
      expect(await request(user, (child) => child.resolve('shared').user)).toBe('nobody');
    }
    expect(log).toEqual([]);
  });

  it.each([
    ['Transient', () => [Session], false],
    ['ResolutionScoped', () => [Session, { lifecycle: Lifecycle.ResolutionScoped }], false],
    ['ContainerScoped', () => [Session, { lifecycle: Lifecycle.ContainerScoped }], true],
    ['a factory', () => [{ useFactory: build }], false],
    ['a factory per container', () => [{ useFactory: instancePerContainerCachingFactory(build) }], true],
  ])('%s belongs to the request', async (_, provider, same) => {
    owner().register('own', ...provider());
    expect(container.resolve('own').user).toBe('nobody');
    for (const user of ['ada', 'bob']) {
      const [first, second] = await request(user, (child) => [child.resolve('own'), child.resolve('own')]);
      expect([first.user, first.disposals, first === second]).toEqual([user, 1, same]);
    }
  });
});

it.each(['ResolutionScoped', 'ContainerScoped'])("gives a singleton its own %s, not the request's", async (name) => {
  @injectable()
  class Both {
    constructor(
      @inject(Session) readonly before: Session,
      @inject('shared') readonly shared: { held: Session },
      @inject(Session) readonly after: Session,
    ) {}
  }
  container.register(Session, Session, { lifecycle: Lifecycle[name] }).registerSingleton('shared', holderOf(Session));
  const { before, shared, after } = await request('ada', (child) => child.resolve(Both));
  expect([before.user, shared.held.user, after === before]).toEqual(['ada', 'nobody', true]);
  expect(log).toEqual(['disposed ada']);
});

it('tells a singleton from a container-scoped provider of the same token', async () => {
  container.registerSingleton('all', Session).register('all', Session, { lifecycle: Lifecycle.ContainerScoped });
  expect(await request('ada', (child) => child.resolveAll('all').map(({ user }) => user))).toEqual(['nobody', 'ada']);
  expect(log).toEqual(['disposed ada']);
});

it("builds a child's own singleton from that child, even for a nested one", async () => {
  await request('ada', async (outer) => {
    outer.registerSingleton(Session);
    const session = await withChildContainer(events, (inner) => build(inner.registerInstance('user', 'bob')));
    expect([session.user, session.disposals]).toEqual(['ada', 0]);
  });
  expect(log).toEqual(['disposed ada']);
});

it("fails a singleton that asks for a request's value", async () => {
  container.registerSingleton('shared', holderOf('trace'));
  const work = (child) => child.registerInstance('trace', 7).resolve('shared');
  await expect(request('ada', work)).rejects.toThrow('unregistered dependency token: "trace"');
});

it("keeps a singleton's own timers out of the request that built it", async () => {
  const { open, opened } = gate();
  class Poller {
    polled = opened.then(() => events.dispatch('poll'));
  }
  registerListeners(events, [listenerOf('poll')], { container: container.registerSingleton(Poller) });
  await request('ada', (child) => {
    open();
    return child.resolve(Poller).polled;
  });
  expect(log).toEqual(['poll nobody']);
});
