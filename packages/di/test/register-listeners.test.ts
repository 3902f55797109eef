import 'reflect-metadata';
import { Dispatcher, TidingsError } from '@tidings/dispatcher';
import { container as globalContainer, inject, injectable } from 'tsyringe';
import { beforeEach, describe, expect, it } from 'vitest';
import { On, registerListeners } from '../src/index.js';
import * as listeners from './fixtures/listeners.js';

const { Audit, NotAListener, Stock } = listeners;
let events: Dispatcher;
let container: typeof globalContainer;

beforeEach(() => {
  globalContainer.reset();
  events = new Dispatcher();
  container = globalContainer.createChildContainer();
});

const names = (dispatcher = events) => dispatcher.listeners('order.placed').map(({ name }) => name);
const register = (classes, options = {}) => registerListeners(events, classes, { container, ...options });

describe('classes', () => {
  it('subscribes an array in its order', () => {
    register([Stock, Audit]);
    expect(names()).toEqual(['Stock.reserve', 'Audit.note']);
  });

  it('takes each listener class of a namespace once, by export name, and passes over the rest', () => {
    register(listeners);
    expect(names()).toEqual(['Audit.note', 'Stock.reserve']);
  });

  it('keeps two classes of the same name apart', async () => {
    const ran = [];
    const define = (label) => {
      class Twin {
        @On('order.placed') note() {
          ran.push(label);
        }
      }
      return Twin;
    };
    register([define('billing'), define('shipping')], { only: 'Twin' });
    await events.dispatch('order.placed');
    expect(ran).toEqual(['billing', 'shipping']);
  });

  it('orders listeners by Class.method or by their own name', () => {
    class Fraud {
      @On('order.placed', { before: 'Stock.reserve', name: undefined }) check() {}
      @On('order.placed', { before: 'Fraud.check', name: 'first' }) prepare() {}
    }
    register([Stock, Fraud]);
    expect(names()).toEqual(['first', 'Fraud.check', 'Stock.reserve']);
  });
});

describe('only', () => {
  it.each([
    [['Stock'], ['Stock.reserve']],
    ['Stock', ['Stock.reserve']],
    [' Stock , ,Audit,Stock,', ['Audit.note', 'Stock.reserve']],
    [[' Audit', ''], ['Audit.note']],
    [[], []],
    [undefined, ['Audit.note', 'Stock.reserve']],
  ])('reads %j', (only, expected) => {
    register(listeners, { only });
    expect(names()).toEqual(expected);
  });

  it.each([
    ['Stock,Stok', '"Stok"'],
    ['stock', '"stock"'],
    ['Warehouse', '"Warehouse"'],
    ['NotAListener', '"NotAListener"'],
    ['a\nb', '"a\\nb"'],
    ['', 'is blank'],
    [' , ', 'is blank'],
    [[''], 'is blank'],
  ])('refuses %j and lists the known classes', (only, problem) => {
    const attempt = () => register(listeners, { only });
    expect(attempt).toThrow(TidingsError);
    expect(attempt).toThrow(expect.objectContaining({ code: 'TIDINGS_UNKNOWN_LISTENER_CLASS' }));
    expect(attempt).toThrow(problem);
    expect(attempt).toThrow('Known classes: "Audit", "Stock".');
    expect(names()).toEqual([]);
  });
});

describe('registering again', () => {
  it('subscribes a class given twice once', () => {
    const unsubscribe = register([Stock, Stock]);
    expect(names()).toEqual(['Stock.reserve']);
    unsubscribe();
    expect(names()).toEqual([]);
  });

  it.each([0, 1])('keeps a shared class when registration %i is unsubscribed, even twice', (first) => {
    const registrations = [register([Stock]), register([Stock])];
    expect(names()).toEqual(['Stock.reserve']);
    registrations[first]();
    registrations[first]();
    expect(names()).toEqual(['Stock.reserve']);
    registrations[1 - first]();
    expect(names()).toEqual([]);
  });

  it('removes the classes that only the unsubscribed registration held', () => {
    const first = register([Stock, Audit]);
    register([Stock]);
    first[Symbol.dispose]();
    expect(names()).toEqual(['Stock.reserve']);
  });

  it('subscribes afresh after an unsubscribe, out of reach of the old one', () => {
    const old = register([Stock]);
    old();
    register([Stock]);
    old();
    expect(names()).toEqual(['Stock.reserve']);
  });

  it('subscribes a class once for each container and dispatcher', () => {
    const other = new Dispatcher();
    register([Stock]);
    register([Stock], { container: container.createChildContainer() });
    registerListeners(other, [Stock], { container });
    expect(names()).toEqual(['Stock.reserve', 'Stock.reserve']);
    expect(names(other)).toEqual(['Stock.reserve']);
  });
});

describe('the Dispatcher token', () => {
  it('goes to the global container by default', () => {
    registerListeners(events, [Stock]);
    expect(globalContainer.resolve(Dispatcher)).toBe(events);
  });

  it('goes to the given container alone, once', () => {
    register([]);
    register([Audit]);
    expect(container.resolveAll(Dispatcher)).toHaveLength(1);
    expect(container.resolve(Dispatcher)).toBe(events);
    expect(globalContainer.isRegistered(Dispatcher)).toBe(false);
  });

  it('keeps the dispatchers of a parent and its child apart', async () => {
    const seen = [];
    @injectable()
    class Relay {
      constructor(@inject(Dispatcher) readonly dispatcher: Dispatcher) {}
      @On('order.placed') relay() {
        seen.push(this.dispatcher === events ? 'parent' : this.dispatcher === other && 'child');
      }
    }
    const other = new Dispatcher();
    register([Relay]);
    registerListeners(other, [Relay], { container: container.createChildContainer() });
    await other.dispatch('order.placed');
    await events.dispatch('order.placed');
    expect(seen).toEqual(['child', 'parent']);
  });

  it('stays with a child when its parent gets another dispatcher', () => {
    const child = container.createChildContainer();
    const other = new Dispatcher();
    register([Stock]);
    register([Stock], { container: child });
    registerListeners(other, [Stock], { container });
    expect(child.resolve(Dispatcher)).toBe(events);
    expect(container.resolve(Dispatcher)).toBe(other);
  });

  it('comes back when classes are registered again after a reset', () => {
    register([Stock]);
    container.reset();
    register([Stock]);
    expect(container.resolve(Dispatcher)).toBe(events);
  });
});

describe('a failed registration', () => {
  class BadPriority {
    @On('order.placed') fine() {}
    @On('order.placed', { priority: Number.NaN }) note() {}
  }
  class BadTarget {
    @On(undefined) note() {}
  }
  class Unnamed {
    @On('order.placed', { delivery: 'durable' }) note() {}
  }
  class Contradiction {
    @On('order.placed', { before: 'Contradiction.b' }) a() {}
    @On('order.placed', { before: 'Contradiction.a' }) b() {}
  }
  @On('order.placed')
  class NoHandle {}

  it.each([
    ['a class without @On', NotAListener, /"NotAListener" has no @On/],
    ['a plain object', { reserve() {} }, /Item 2 .* Pass a class/],
    ['undefined', undefined, /Item 2 .* import cycle/],
    ['a wrong option', BadPriority, /"BadPriority.note".*priority/],
    ['a wrong target', BadTarget, /"BadTarget.note"/],
    ['a durable listener without a name', Unnamed, /"Unnamed.note".*name of durable/],
    ['a contradictory order', Contradiction, /Contradiction\.a/],
    ['a class without handle', NoHandle, /needs the method "NoHandle.handle"/],
  ])('with %s leaves the dispatcher and the container as they were', (_, wrong, message) => {
    const earlier = register([Stock]);
    container.reset();
    expect(() => register([Stock, Audit, wrong])).toThrow(message);
    expect(names()).toEqual(['Stock.reserve']);
    expect(container.isRegistered(Dispatcher, true)).toBe(false);

    earlier();
    register([Audit]);
    expect(names()).toEqual(['Audit.note']);
  });

  it('subscribes nothing on a disposed container', async () => {
    await container.dispose();
    expect(() => register([Stock])).toThrow('disposed');
    expect(names()).toEqual([]);
  });

  it.each([
    ['no dispatcher', () => registerListeners([Stock]), 'must be a Dispatcher'],
    ['a bare class', () => register(Stock), 'must be an array'],
    ['a Set', () => register(new Set([Stock])), 'must be an array'],
    ['an import that was not awaited', () => register(Promise.resolve(listeners)), 'awaited'],
    ['a container for options', () => registerListeners(events, [Stock], container), 'like { container, only }'],
    ['a misspelt option', () => register([Stock], { onyl: 'Stock' }), 'but got "onyl"'],
    ['a wrong container', () => register([Stock], { container: null }), 'tsyringe container'],
    ['classes in only', () => register([Stock], { only: [Stock] }), 'must be class names'],
    ['null for only', () => register([Stock], { only: null }), 'must be class names'],
    ['a second target for options', () => On('order.placed', 'order.paid'), 'one array'],
    ['@On on a parameter', () => On('order.placed')(Stock.prototype, 'reserve', 0), 'a parameter of "Stock.reserve"'],
  ])('is a TypeError for %s', (_, attempt, message) => {
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow(message);
    expect(names()).toEqual([]);
  });
});

describe('before and after', () => {
  class Base {
    @On('order.placed') reserve() {}
  }
  class Warehouse extends Base {
    @On('order.placed') pick() {}
  }

  it.each([
    ['a class, for all its listeners', Warehouse, ['Warehouse.reserve', 'Warehouse.pick', 'Mail.send']],
    ['a base class', Base, ['Warehouse.reserve', 'Warehouse.pick', 'Mail.send']],
    ['a method', Warehouse.prototype.reserve, ['Warehouse.reserve', 'Mail.send', 'Warehouse.pick']],
  ])('take %s', (_, after, expected) => {
    class Mail {
      @On('order.placed', { after }) send() {}
    }
    register([Mail, Warehouse]);
    expect(names()).toEqual(expected);
    expect(events.listeners().flatMap(({ unmatched }) => unmatched)).toEqual([]);
  });

  it('take a class in a plain listener too', () => {
    register([Warehouse]);
    events.on('order.*', function check() {}, { before: Warehouse });
    expect(names()).toEqual(['check', 'Warehouse.reserve', 'Warehouse.pick']);
  });
});
