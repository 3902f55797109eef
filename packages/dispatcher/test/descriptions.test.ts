import { expect, it } from 'vitest';
import { Dispatcher, defineEvent } from '../src/index.js';

it('keeps the description of a definition that was only dispatched', async () => {
  const events = new Dispatcher();
  await events.dispatch(defineEvent('paid', { description: 'The money has come.' }));
  expect(events.definitions()).toMatchObject([{ name: 'paid', description: 'The money has come.' }]);
  expect(() => defineEvent('paid', { description: 1 })).toThrow(/description/);
});

it("takes a class's own static description, if that is text", () => {
  class Base {
    static description: unknown = 'Any event.';
    readonly id = 1;
  }
  class Silent extends Base {}
  class Other extends Base {
    static description = () => 'a method';
  }
  const definitions = new Dispatcher({ definitions: [Base, Silent, Other] }).definitions();
  expect(definitions.map(({ description }) => description)).toEqual(['Any event.', undefined, undefined]);
});
