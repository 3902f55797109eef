import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { expect, it } from 'vitest';

it('keeps thousands of definitions apart, however their serials fall', () => {
  const events = new Dispatcher();
  const definitions = Array.from({ length: 6400 }, (_, index) => defineEvent(`e${index}`)).filter(
    (_, index) => index % 64 === 0,
  );
  const heard = [];
  for (const event of definitions) events.on(event, () => heard.push(event.name));
  for (const event of [...definitions, ...definitions]) events.dispatchSync(event);
  expect(heard).toEqual([...definitions, ...definitions].map(({ name }) => name));
});

it('finds a listener that came after one-off names had swept its event’s route away', () => {
  const events = new Dispatcher();
  const event = defineEvent('a');
  events.dispatchSync(event);
  for (let count = 0; count < 10_000; count++) events.dispatchSync(`once.${count}`);
  const heard = [];
  events.on('a', () => heard.push('a'));
  events.dispatchSync(event);
  expect(heard).toEqual(['a']);
});
