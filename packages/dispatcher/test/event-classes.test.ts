import { Dispatcher, DuplicateEventError, defineEvent, isEvent, matcher, UnknownEventError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, thrownBy } from './support/errors.js';
import { setUp, WAYS } from './support/set-up.js';

abstract class DomainEvent {}
class OrderPlaced extends DomainEvent {
  static readonly eventName = 'order.placed';
  constructor(readonly orderId = 'A-1') {
    super();
  }
}
class RushOrderPlaced extends OrderPlaced {}
class Loner {}

describe.each(WAYS)('an instance under $way', ({ send }) => {
  it('reaches its class, its bases, its name and patterns, as it is and under its own name', async () => {
    const { events } = setUp();
    const heard = [];
    const targets = {
      class: OrderPlaced,
      base: DomainEvent,
      both: [OrderPlaced, DomainEvent],
      name: 'order.placed',
      pattern: 'order.*',
      baseName: 'DomainEvent',
      other: Loner,
    };
    for (const [label, target] of Object.entries(targets))
      events.on(target, (payload, { event }) => void heard.push([label, event, payload]));
    const [placed, rushed] = [new OrderPlaced(), new RushOrderPlaced()];
    await send(events, placed);
    await send(events, rushed);
    expect(heard.map(([label, event]) => `${label} ${event}`)).toEqual([
      ...['class', 'base', 'both', 'name', 'pattern'].map((label) => `${label} order.placed`),
      ...['class', 'base', 'both'].map((label) => `${label} RushOrderPlaced`),
    ]);
    expect([heard[0][2] === placed, heard.at(-1)[2] === rushed, Object.isFrozen(placed)]).toEqual([true, true, false]);
  });

  it('may have the members of a definition or a promise', async () => {
    class Odd {
      serial = 1n;
      name = 'odd';
      with() {}
      // biome-ignore lint/suspicious/noThenProperty: that is the test
      then() {}
    }
    const { events, ran, note } = setUp();
    events.on(Odd, note('odd'));
    await send(events, new Odd());
    await events.dispatchAll([new Odd()] as never);
    expect(ran).toEqual(['odd', 'odd']);
  });

  it('is heard by its bare name too, whether or not its class is known yet', async () => {
    const { events, ran, note } = setUp();
    events.on(DomainEvent, note('base'));
    await send(events, 'order.placed', 'plain, while the class is unknown');
    await send(events, 'order.placed', new OrderPlaced());
    expect(ran).toEqual(['base']);
  });

  it.each([
    [
      'a plain object',
      [{ orderId: 'A-1' }],
      /a definition or a name, or else come from an event class, but got an object. A spread/,
    ],
    ['a class', [OrderPlaced], /dispatch an instance of it: new OrderPlaced/],
    ['a class and its input', [OrderPlaced, new OrderPlaced()], /dispatch an instance/],
    ['a promise of one', [Promise.resolve(new OrderPlaced())], /but got a promise/],
    ['an array of them', [[new OrderPlaced()]], /but got an array. To dispatch several, call dispatchAll/],
    ['an instance and an input', [new OrderPlaced(), 1], /must be left out/],
    ['its name with a plain object', ['order.placed', { orderId: 'A-1' }], /an instance of exactly its class/],
    ['its name with nothing', ['order.placed'], /an instance of exactly its class/],
    [
      "its name with a subclass's instance",
      ['order.placed', new RushOrderPlaced()],
      /an instance of exactly its class/,
    ],
    ['an instance of a class with no name', [new (class {})()], /The static eventName, or else the name, of class ""/],
  ])('cannot be replaced by %s', async (_, [event, input], message) => {
    const { events, ran, note } = setUp();
    events.on([OrderPlaced, '**'], note('heard'));
    await expect(async () => send(events, event, input)).rejects.toThrow(message);
    expect(ran).toEqual([]);
  });
});

it('dispatchAll takes instances among pending events, and delivers none if one is wrong', async () => {
  const { events } = setUp();
  const heard = [];
  events.on('**', (_, { event }) => heard.push(event));
  await events.dispatchAll([new OrderPlaced(), defineEvent('day.closed').with(), new Loner()]);
  await expect(events.dispatchAll([new Loner(), OrderPlaced] as never)).rejects.toThrow(/new OrderPlaced/);
  expect(heard).toEqual(['order.placed', 'day.closed', 'Loner']);
});

it('a class stands for its subclasses in waitFor, stream, isEvent, matcher and the listing', async () => {
  const { events } = setUp();
  const [next, feed, answers] = [events.waitFor(DomainEvent), events.stream(OrderPlaced), []];
  events.on('*', (payload, context) =>
    answers.push([DomainEvent, OrderPlaced, Loner].map((type) => isEvent(type, payload, context))),
  );
  expect(events.listeners(RushOrderPlaced).map(({ name }) => name)).toEqual(['waitFor', 'stream', 'anonymous']);
  const rushed = new RushOrderPlaced();
  await events.dispatch(rushed);
  expect([await next, (await feed.next()).value]).toEqual([rushed, { event: 'RushOrderPlaced', payload: rushed }]);
  expect([answers, ['RushOrderPlaced', 'Loner'].map(matcher(DomainEvent))]).toEqual([
    [[true, true, false]],
    [true, false],
  ]);
  expect(events.definitions().map(({ eventClass }) => eventClass)).toEqual([DomainEvent, OrderPlaced, RushOrderPlaced]);
});

it('a closed catalogue takes classes, and lets their bases be listened to', async () => {
  const { events, ran, note } = setUp({ definitions: [OrderPlaced] });
  events.on(DomainEvent, note('base'));
  await events.dispatch(new OrderPlaced());
  await expect(events.dispatch(new RushOrderPlaced())).rejects.toThrow(UnknownEventError);
  expect(() => events.on(Loner, () => {})).toThrow(UnknownEventError);
  expect(ran).toEqual(['base']);
});

describe('two classes of one name', () => {
  function load() {
    class Base {}
    class Placed extends Base {}
    return { Base, Placed };
  }

  it.each([
    ['both listened to', (events, a, b) => events.on(a.Placed, () => {}) && events.on(b.Placed, () => {})],
    ['in one target', (events, a, b) => events.on([a.Placed, b.Placed], () => {})],
    [
      'both only dispatched',
      (events, a, b) => events.dispatchSync(new a.Placed()) && events.dispatchSync(new b.Placed()),
    ],
    ['one a base', (events, a, b) => events.on(a.Base, () => {}) && events.dispatchSync(new b.Placed())],
    [
      'one a definition',
      (events, a) => events.on(defineEvent('Placed'), () => {}) && events.dispatchSync(new a.Placed()),
    ],
  ])('are refused, with a word on minifiers: %s', (_, use) => {
    expectError(
      thrownBy(() => use(new Dispatcher(), load(), load())),
      DuplicateEventError,
      'minifier',
      'eventName',
    );
  });

  it("are one event under duplicates: 'allow'", () => {
    const { events, ran, note } = setUp({ duplicates: 'allow' });
    const [old, reloaded] = [load(), load()];
    events.on(old.Base, note('base'));
    events.on(reloaded.Placed, note('class'));
    for (const { Placed } of [old, reloaded]) events.dispatchSync(new Placed());
    expect(ran).toEqual(['base', 'class', 'base', 'class']);
  });
});

it('a class has its version checked as a definition has', () => {
  class Gap {
    static version = 3;
    static upgrades = { 1: (old) => old };
    id = 1;
  }
  expect(() => new Dispatcher().on(Gap, () => {})).toThrow(/without a gap/);
});

it('tells the event of a listener on several, and refuses what is no definition or context', () => {
  const [Placed, Paid] = [defineEvent('order.placed'), defineEvent('order.paid')];
  const { events } = setUp();
  const answers = [];
  events.on('order.*', (payload, context) => answers.push(isEvent(Placed, payload, context)));
  for (const event of [Placed, Paid, 'order.placed']) events.dispatchSync(event as string);
  expect(answers).toEqual([true, false, true]);
  expect(() => isEvent('order.placed' as never, 1, { event: 'order.placed' })).toThrow(/an event definition/);
  expect(() => isEvent(Placed, undefined, undefined as never)).toThrow(/the listener's context/);
});
