import { Dispatcher, defineEvent, type EventDefinition } from '@tidings/dispatcher';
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
