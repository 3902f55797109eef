import { mkdtemp, readdir, rm, utimes } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, it } from 'vitest';
import { startService, until } from './support/service-process.js';

let home: string;
beforeAll(async () => {
  home = await mkdtemp(join(tmpdir(), 'tidings-faults-'));
});
afterAll(() => rm(home, { recursive: true, force: true }));

const newPlace = async () => ({ directory: await mkdtemp(join(home, 'outbox-')) });

const refusal = ({ expect }, { directory }) => ({
  code: 'TIDINGS_DIRECTORY_LOCKED',
  message: expect.stringContaining(basename(directory)),
});

async function startStalledOwner(test, place) {
  const owner = await startService(test);
  owner.tell('openAndStall', place);
  await owner.until(() => owner.paused.length > 0);
  return owner;
}

/** Makes it look as if the last sign of life in the directory was that long ago. */
async function age({ directory }, minutes) {
  const then = new Date(Date.now() - minutes * 60_000);
  for (const entry of await readdir(directory)) await utimes(join(directory, entry), then, then);
}

/** Has all of them open `place` at once, and expects the others to be refused though the winner stalls for a minute. */
async function expectOneWinner(test, place, rivals) {
  for (const rival of rivals) rival.tell('openAndStall', place);
  await until(rivals, () => rivals.some(({ paused }) => paused.length > 0));
  await age(place, 1);
  await until(rivals, () => rivals.every(({ paused, answers }) => paused.length + answers.length > 0));

  const losers = rivals.filter(({ paused }) => paused.length === 0);
  test.expect(rivals.length - losers.length, 'processes that reached the data').toBe(1);
  for (const { answers } of losers) test.expect(answers).toMatchObject([{ error: refusal(test, place) }]);
}

describe.concurrent("an embedded outbox's directory", { timeout: 120_000 }, () => {
  it('is refused to a second process while its owner lives, and is free once that is killed', async (test) => {
    const { expect } = test;
    const place = await newPlace();
    const [first, second] = await Promise.all([startService(test, place), startService(test)]);

    await expect(second.ask('open', place)).rejects.toMatchObject(refusal(test, place));
    await first.ask('place', ['A']);
    await first.kill();
    await second.ask('open', place);

    expect(await second.ask('orders')).toEqual(['A']);
    expect([...first.errors, ...second.errors]).toEqual([]);
  });

  // As under a debugger, or in a long query: PGlite runs on the event loop.
  it('stays with a process that is alive but has stood still for minutes', async (test) => {
    const place = await newPlace();
    const [second] = await Promise.all([startService(test), startStalledOwner(test, place)]);
    await age(place, 5);

    await test.expect(second.ask('open', place)).rejects.toMatchObject(refusal(test, place));
  });

  it('goes to one of two rivals when it is new, however slow that one is to start', async (test) => {
    await expectOneWinner(test, await newPlace(), await Promise.all([startService(test), startService(test)]));
  });

  it("goes to one of two rivals that wait for a killed owner's lock, however slow that one is to start", async (test) => {
    const place = await newPlace();
    const [owner, ...rivals] = await Promise.all([
      startStalledOwner(test, place),
      startService(test),
      startService(test),
    ]);
    await owner.kill();
    await age(place, 0);

    await expectOneWinner(test, place, rivals);
  });
});
