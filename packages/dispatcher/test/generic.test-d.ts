import {
  type AnyEvent,
  Dispatcher,
  defineEvent,
  type EventDefinition,
  type InputOf,
  type PayloadOf,
  type StreamedEvent,
} from '@tidings/dispatcher';
import { expectTypeOf, it } from 'vitest';

it('dispatches from a function that is generic in the payload', () => {
  const publish = <Payload>(event: EventDefinition<Payload>, payload: Payload) =>
    new Dispatcher().dispatch(event, payload);
  expectTypeOf(publish(defineEvent<number>('a'), 1)).resolves.toHaveProperty('stopped');
});

it('needs no input only where undefined would do', () => {
  const events = new Dispatcher();
  events.dispatchSync(defineEvent('a'));
  events.dispatchSync(defineEvent<string | undefined>('a'));
  // @ts-expect-error
  events.dispatchSync(defineEvent<string>('a'));
});

it('takes a definition whose type is a parameter', () => {
  const events = new Dispatcher();
  function wrap<E extends AnyEvent>(event: E, input: InputOf<E>, listener: (payload: PayloadOf<E>) => void) {
    events.on(event, listener);
    events.once(event, listener, { filter: (payload: PayloadOf<E>) => !!payload });
    events.addSubscriber({ subscribe: (on) => on(event, listener) });
    events.dispatch(event, input);
    events.dispatchSync(event, input);
    events.dispatchAll([event.with(input)]);
    const feed: AsyncIterable<StreamedEvent<PayloadOf<E>>> = events.stream(event);
    const next: Promise<PayloadOf<E>> = events.waitFor(event);
    // @ts-expect-error the payload may be anything
    events.on(event, (payload: string) => payload);
    return { feed, next };
  }
  expectTypeOf(wrap(defineEvent<number>('a'), 1, () => {}).next).resolves.toBeNumber();
});

it('dispatches what may be a definition or a name', () => {
  const event = 'a' as EventDefinition<number> | string;
  new Dispatcher().dispatch(event, 1);
  // @ts-expect-error it may be the definition
  new Dispatcher().dispatch(event, 'one');
});
