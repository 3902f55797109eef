import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import { container as globalContainer, inject } from 'tsyringe';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { On, registerListeners } from '../src/index.js';

let events: Dispatcher;
let container: typeof globalContainer;

beforeEach(() => {
  events = new Dispatcher();
  container = globalContainer.createChildContainer();
});

const register = (classes, only?) => registerListeners(events, classes, { container, only });
const names = () => events.listeners().map(({ name }) => name);

/** Decorates without the compiler, which would add the types of the constructor's parameters. */
function listening(type, key: string | symbol = 'note') {
  type.prototype[key] = vi.fn();
  On('ping')(type.prototype, key, Object.getOwnPropertyDescriptor(type.prototype, key));
  return type;
}

describe("a listener's name", () => {
  it.each([
    [Symbol('note'), 'Audit.[note]'],
    [Symbol(), 'Audit.[]'],
  ])('shows the method %s as %s', (key, name) => {
    register([listening(class Audit {}, key)]);
    expect(names()).toEqual([name]);
  });

  it('says so when the class has no name', () => {
    register([listening(class {})]);
    expect(names()).toEqual(['anonymous.note']);
  });

  it('passes over a static member called name', () => {
    class Audit {}
    register([listening(Object.defineProperty(class extends Audit {}, 'name', { value: () => 'hidden' }))]);
    expect(names()).toEqual(['Audit.note']);
  });
});

it('lets a named subclass replace the @On of its base class', () => {
  @On('ping')
  class Base {
    handle() {}
  }
  @On('pong')
  class Leaf extends Base {}
  register([Leaf]);
  expect(events.listeners()).toMatchObject([{ name: 'Leaf.handle', target: 'pong' }]);
});

it('takes @On on a class without a name', () => {
  const [type] = [
    class {
      handle() {}
    },
  ];
  On('ping')(type);
  register([type]);
  expect(names()).toEqual(['anonymous.handle']);
});

it('takes a namespace without a prototype, and passes over functions that are no classes', () => {
  const exported = {
    Audit: listening(class Audit {}),
    arrow: () => {},
    bare: Object.assign(() => {}, { prototype: null }),
  };
  register(Object.assign(Object.create(null), exported));
  expect(names()).toEqual(['Audit.note']);
  for (const item of [exported.arrow, exported.bare]) expect(() => register([item])).toThrow('not a class');
});

it('says that there are no classes for only to choose from', () => {
  expect(() => register([], 'Audit')).toThrow(/"Audit".*none/);
});

it("keeps the dispatcher's complaint about an option as the cause", () => {
  class Audit {
    @On('ping', { priority: Number.NaN }) note() {}
  }
  expect(() => register([Audit])).toThrow(expect.objectContaining({ cause: expect.any(TypeError) }));
});

describe('@On', () => {
  it('refuses to stand bare on a class, and shows the call', () => {
    expect(() =>
      On(
        class Audit {
          handle() {}
        } as never,
      ),
    ).toThrow('@On(OrderPlaced');
  });

  it("refuses a constructor's parameter, and says where it belongs", () => {
    expect(() => Reflect.apply(On('ping'), undefined, [class Audit {}, undefined, 0])).toThrow(
      /"Audit\.constructor".*instance method/,
    );
  });

  it('names the cure for a compiler that gives standard decorators no metadata', () => {
    const context = { kind: 'method', name: 'note', static: false, private: false } as const;
    expect(() => On('ping')(() => {}, context)).toThrow(/"note".*experimentalDecorators/);
  });
});

describe('without emitted types', () => {
  class Needy {
    constructor(readonly clock) {}
  }
  const failure = () => events.dispatch('ping').catch((error) => error.message);

  it('a class with its own constructor is not said to inherit it', async () => {
    register([listening(class Audit extends Needy {})]);
    expect(await failure()).toContain('inherited from "Needy"');

    events = new Dispatcher();
    register([
      listening(
        class Own {
          constructor(readonly clock) {}
        },
      ),
    ]);
    expect(await failure()).toMatch(/#0 of "Own"\.\n.*tsx and esbuild/);
  });

  it('a dependency is checked behind a chain of aliases', async () => {
    class Partly {
      constructor(
        readonly first,
        readonly second,
      ) {}
    }
    const Audit = listening(class Audit extends Needy {});
    inject('first')(Partly, undefined, 0);
    inject('alias')(Audit, undefined, 0);
    container.register('alias', { useToken: 'partly' });
    container.register('partly', { useClass: Partly });
    register([Audit]);
    expect(await failure()).toContain('#1 of "Partly"');
  });

  it('a base that is a function needs no arguments, even if it mentions a class', async () => {
    function Base(options) {
      this.kind = options?.kind ?? 'first class';
    }
    const Audit = listening(class Audit extends Base {});
    register([Audit]);
    await events.dispatch('ping');
    expect(Audit.prototype.note).toHaveBeenCalledOnce();
  });
});
