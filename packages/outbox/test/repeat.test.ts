import { expect, it } from 'vitest';
import { repeat } from '../src/runtime/repeat.js';
import { signal } from './contract/app.js';

it("reports a chore's failure, but not that of the run which its closing cuts off", async () => {
  const [errors, running, cut] = [[], signal(), signal()];
  async function chore() {
    if (errors.length === 0) throw 'down';
    running.resolve();
    await cut;
    throw 'Connection terminated';
  }
  const stop = repeat({ everyMs: 1 }, chore, (error) => errors.push(error));
  await running;
  const stopped = stop();
  cut.resolve();
  await stopped;
  expect(errors).toEqual(['down']);
});
