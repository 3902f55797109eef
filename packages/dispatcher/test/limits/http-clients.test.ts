import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import nodeFetch from 'node-fetch';
import { expect, it, onTestFinished } from 'vitest';
import { gate, quiet } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

const wrapped = (error) => Promise.reject(new Error('The mail was not sent.', { cause: error }));

it.each([
  ['fetch', fetch],
  ['node-fetch', nodeFetch],
  ['axios', (url, options) => axios.get(url, { ...options, proxy: false })],
  ['a wrapper around fetch', (url, options) => fetch(url, options).catch(wrapped)],
])('a timeout is reported once when %s obeys the signal', async (_, get) => {
  const server = createServer(() => {}).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { events, add, reported } = setUp();
  const aborted = gate();
  const url = `http://127.0.0.1:${server.address().port}`;
  add('ping', { delivery: 'background', timeoutMs: 50 }, (_, { signal }) => get(url, { signal }).finally(aborted.open));
  await events.dispatch(EVENT);
  await aborted.passed.then(quiet);
  expect(reported).toMatchObject([{ error: { code: 'TIDINGS_TIMEOUT' } }]);
});
