import 'reflect-metadata';
import { Dispatcher, TidingsError } from '@tidings/dispatcher';
import { delay, container as globalContainer, inject, injectable, Lifecycle } from 'tsyringe';
import { beforeEach, expect, it } from 'vitest';
import { On, registerListeners } from '../src/index.js';

let events: Dispatcher;
let container: typeof globalContainer;
let log: unknown[];

beforeEach(() => {
  events = new Dispatcher();
  container = globalContainer.createChildContainer();
  log = [];
});

const register = (...classes) => registerListeners(events, classes, { container });
const failure = () =>
  events.dispatch('ping').then(
    () => expect.unreachable(),
    (error) => error,
  );

class Counter {
  count = 0;
  constructor() {
    log.push('built');
  }
  @On('ping') add() {
    log.push(++this.count);
  }
}

it('resolves at the turn, never at registration or by listing', async () => {
  events.on('ping', () => log.push('earlier'));
  register(Counter);
  expect(events.listeners()).toHaveLength(2);
  expect(events.hasListeners('ping')).toBe(true);
  expect(log).toEqual([]);
  await events.dispatch('ping');
  expect(log).toEqual(['earlier', 'built', 1]);
});

it('builds nothing for a listener that is filtered out or stopped', async () => {
  class Picky extends Counter {
    @On('ping', { filter: () => false }) override add() {}
  }
  register(Picky);
  events.on('ping', (_, context) => context.stopPropagation());
  register(Counter);
  expect(await events.dispatch('ping')).toEqual({ stopped: true });
  expect(log).toEqual([]);
});

it.each([
  ['Transient', ['built', 1, 'built', 1]],
  ['ResolutionScoped', ['built', 1, 'built', 1]],
  ['Singleton', ['built', 1, 2]],
  ['ContainerScoped', ['built', 1, 2]],
])('follows the lifecycle %s', (lifecycle, expected) => {
  register(Counter);
  container.register(Counter, Counter, { lifecycle: Lifecycle[lifecycle] });
  events.dispatchSync('ping');
  events.dispatchSync('ping');
  expect(log).toEqual(expected);
});

it('follows the container when a singleton is cleared or replaced', () => {
  container.registerSingleton(Counter);
  register(Counter);
  events.dispatchSync('ping');
  container.clearInstances();
  events.dispatchSync('ping');
  container.registerInstance(Counter, { add: () => log.push('double') });
  events.dispatchSync('ping');
  expect(log).toEqual(['built', 1, 'built', 1, 'double']);
});

it('waits for an asynchronous method before the next listener', async () => {
  let open: () => void;
  class Slow {
    @On('ping') wait() {
      return new Promise<void>((resolve) => {
        open = resolve;
      });
    }
  }
  register(Slow, Counter);
  const dispatch = events.dispatch('ping');
  expect(log).toEqual([]);
  open();
  await dispatch;
  expect(log).toEqual(['built', 1]);
});

it("hands on a method's own error unwrapped", async () => {
  const error = new Error('out of stock');
  class Failing {
    @On('ping') fail() {
      throw error;
    }
  }
  register(Failing);
  expect(await failure()).toBe(error);
});

@injectable()
class Needy {
  constructor(@inject('mailer') readonly mailer: string) {}
  @On('ping') send() {
    log.push(this.mailer);
  }
}

it('names the listener, the event and the cause when resolving fails, and tries again next time', async () => {
  register(Needy);
  const error = await failure();
  expect(error).toBeInstanceOf(TidingsError);
  expect(error.code).toBe('TIDINGS_UNRESOLVED_LISTENER');
  expect(error.message).toMatch(/^Listener "Needy.send" of "ping" could not be resolved.*token: "mailer"$/s);
  expect(error.cause.message).toMatch('unregistered dependency');

  container.registerInstance('mailer', 'smtp');
  await events.dispatch('ping');
  expect(log).toEqual(['smtp']);
});

it('treats a failure to resolve by the error policy', async () => {
  events = new Dispatcher({ errorPolicy: 'report', onError: (error, source) => log.push(error.code, source) });
  register(Needy, Counter);
  await events.dispatch('ping');
  expect(log).toEqual(['TIDINGS_UNRESOLVED_LISTENER', { event: 'ping', listener: 'Needy.send' }, 'built', 1]);
});

it('keeps what a constructor threw as the cause, even if it is no Error', async () => {
  const thrown = Object.create(null);
  class Broken extends Counter {
    constructor() {
      super();
      throw thrown;
    }
  }
  register(Broken);
  expect((await failure()).cause).toBe(thrown);
});

it.each([
  ['a promise', async () => new Counter()],
  ['nothing', () => undefined],
])('explains a factory that returns %s', async (_, useFactory) => {
  container.register(Counter, { useFactory });
  register(Counter);
  expect((await failure()).message).toMatch(/"Counter.add".*no method "add".*factory must return the instance/);
});

it("adds the fix to tsyringe's own complaint about missing types", async () => {
  class Unmarked {
    constructor(readonly dependency: Date) {}
  }
  container.register('mailer', Unmarked);
  register(Needy);
  expect((await failure()).message).toMatch(/TypeInfo not known for "Unmarked".*@inject.*useFactory/s);
});

it('resolves a dependency cycle broken with delay', async () => {
  @injectable()
  class Mailer {
    constructor(@inject(delay(() => Needy)) readonly needy: Needy) {}
  }
  container.register('mailer', Mailer);
  register(Needy);
  await events.dispatch('ping');
  expect(log).toEqual([expect.any(Mailer)]);
});

it('calls a method that a decorator has turned into a binding accessor', async () => {
  const bound = (_prototype, _key, { value }) => ({
    get() {
      return value.bind(this);
    },
  });
  class Bound {
    label = 'bound';
    @On('ping')
    @bound
    note() {
      log.push(this.label);
    }
  }
  register(Bound);
  await events.dispatch('ping');
  expect(log).toEqual(['bound']);
});

it('follows every change to the container after a singleton is built', async () => {
  container.register(Counter, { useClass: Counter }, { lifecycle: Lifecycle.Singleton });
  register(Counter);
  const ping = () => {
    events.dispatchSync('ping');
    return log.splice(0);
  };
  expect([ping(), ping()]).toEqual([['built', 1], [2]]);
  container.beforeResolution(Counter, () => log.push('before'), { frequency: 'Once' });
  expect([ping(), ping()]).toEqual([['before', 3], [4]]);
  container.afterResolution(Counter, () => log.push('after'), { frequency: 'Once' });
  expect([ping(), ping()]).toEqual([['after', 5], [6]]);
  container.clearInstances();
  expect([ping(), ping()]).toEqual([['built', 1], [2]]);
  container.registerInstance(Counter, { add: () => log.push('double') });
  expect(ping()).toEqual(['double']);
  container.register(Counter, { useClass: Counter }, { lifecycle: Lifecycle.Singleton });
  expect(ping()).toEqual(['built', 1]);
  await container.dispose();
  expect((await failure()).message).toContain('disposed');
});
