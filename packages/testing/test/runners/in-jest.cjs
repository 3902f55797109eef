const { deserialize, serialize } = require('node:v8');
const { Dispatcher } = require('@tidings/dispatcher');
const { recordEvents } = require('@tidings/testing');

const data = (time) => ({ at: new Date(time), map: new Map([[1, [2]]]), set: new Set([3]), error: new Error('x') });

test("matches values from Node's own realm", () => {
  const events = new Dispatcher();
  const recorder = recordEvents(events);
  const payload = deserialize(serialize(data(1)));
  expect(payload.at instanceof Date).toBe(false);
  events.dispatchSync('a', payload);
  payload.map.clear();
  recorder.assertDispatched('a', data(1));
  recorder.assertDispatched('a', { at: expect.any(Date), error: { message: expect.stringContaining('x') } });
  expect(() => recorder.assertDispatched('a', data(2))).toThrow('payload.at is Date(');

  const web = (n) => ({ headers: new Headers({ n }), bytes: Buffer.from(n) });
  events.dispatchSync('b', { ...web('1'), pending: Promise.resolve(), error: new AggregateError([1]) });
  recorder.assertDispatched('b', web('1'));
  for (const [key, value] of Object.entries(web('2'))) recorder.assertNotDispatched('b', { [key]: value });
  recorder.assertNotDispatched('b', { error: new AggregateError([2]) });
  expect(() => recorder.assertNotDispatched('b', { pending: Promise.resolve() })).toThrow('Cannot compare');
});

test('fails on purpose', () => recordEvents(new Dispatcher()).assertDispatched('a'));
