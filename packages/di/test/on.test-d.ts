// biome-ignore-all lint/correctness/noUnusedVariables: the declarations are the test
// biome-ignore-all lint/correctness/noUnusedFunctionParameters: the signatures are the test
// compiled.test.ts also gives this file to tsc with standard decorators.
import { Dispatcher, defineEvent, type EventContext, type Unsubscribe } from '@tidings/dispatcher';
import { expectTypeOf, test } from 'vitest';
import { On, registerListeners } from '../src/index.js';

type Order = { readonly id: string; readonly total: number };
type Refund = { readonly id: string; readonly reason: string };

const Placed = defineEvent<Order>('order.placed');
const Refunded = defineEvent<Refund>('order.refunded');
const Closed = defineEvent('day.closed');
const Parsed = defineEvent('day.parsed', { prepare: (iso: string) => new Date(iso) });

test('accepts a method that can take the payload', () => {
  class Fits {
    @On(Placed) exact(order: Order, context: EventContext) {}
    @On(Placed) wider(order: { id: string }) {}
    @On(Placed) async none() {}
    @On(Placed) generic<T>(order: T) {}
    @On([Placed, Refunded]) either(event: Order | Refund) {}
    @On('order.*') pattern(payload: unknown) {}
    @On(Closed) empty() {}
    @On(Parsed) output(day: Date) {}
  }
});

test('refuses a method whose parameters do not fit', () => {
  class Misfits {
    // @ts-expect-error another payload
    @On(Placed) other(refund: Refund) {}
    // @ts-expect-error asks for more than the payload has
    @On(Placed) narrower(order: Order & { coupon: string }) {}
    // @ts-expect-error fits one event of two
    @On([Placed, Refunded]) half(order: Order) {}
    // A pattern that `Events` does not know is trusted.
    @On('order.*') pattern(order: Order) {}
    // @ts-expect-error there is no payload
    @On(Closed) empty(order: Order) {}
    // @ts-expect-error listeners get the output
    @On(Parsed) input(iso: string) {}
    // @ts-expect-error the second parameter is the context
    @On(Placed) second(order: Order, count: number) {}
    // @ts-expect-error there is no third argument
    @On(Placed) third(order: Order, context: EventContext, count: number) {}
    @On(Placed)
    // @ts-expect-error each stacked decorator is checked
    @On(Refunded)
    stacked(order: Order) {}
  }
});

test("checks a class's handle method", () => {
  @On(Placed)
  class Fits {
    constructor(readonly dependency: Date) {}
    handle(order: Order, context: EventContext) {}
  }
  @On(Placed)
  abstract class Abstract {
    abstract handle(order: Order): void;
  }
  // @ts-expect-error another payload
  @On(Placed)
  class Other {
    handle(refund: Refund) {}
  }
  // @ts-expect-error asks for more than the payload has
  @On(Placed)
  class Narrower {
    handle(order: Order & { coupon: string }) {}
  }
  // @ts-expect-error no handle method
  @On(Placed)
  class Missing {
    run(order: Order) {}
  }
});

test('refuses what is not an instance method', () => {
  class Misplaced {
    // @ts-expect-error static
    @On(Placed) static shared(order: Order) {}
    // @ts-expect-error a field
    @On(Placed) field = (order: Order) => {};
    // @ts-expect-error a getter
    @On(Placed) get total() {
      return 1;
    }
  }
});

test('promises a signal to a method with a timeout', () => {
  class Mail {
    @On(Placed, { timeoutMs: 5 }) timed(order: Order, context: { signal: AbortSignal }) {}
    @On(Placed, { timeoutMs: 5 }) usual(order: Order, context: EventContext) {}
    // @ts-expect-error nothing would abort it
    @On(Placed) untimed(order: Order, context: { signal: AbortSignal }) {}
  }
});

test('types the options by the target', () => {
  On(Placed, { filter: (order) => order.total > 0 });
  // @ts-expect-error an order has no reason
  On(Placed, { filter: (order) => order.reason === 'late' });
  // @ts-expect-error not a number
  On(Placed, { priority: 'high' });
  // @ts-expect-error no such option
  On(Placed, { priorty: 1 });
});

test('registers classes or a namespace', async () => {
  const events = new Dispatcher();
  class Needy {
    constructor(readonly dependency: Date) {}
  }
  expectTypeOf(registerListeners(events, [Needy], { only: process.env.LISTENERS })).toEqualTypeOf<Unsubscribe>();
  registerListeners(events, await import('./fixtures/listeners.js'));
  registerListeners(events, [new Needy(new Date())]);
  // @ts-expect-error not in an array
  registerListeners(events, Needy);
  // @ts-expect-error not awaited
  registerListeners(events, import('./fixtures/listeners.js'));
  // @ts-expect-error names, not classes
  registerListeners(events, [Needy], { only: [Needy] });
});
