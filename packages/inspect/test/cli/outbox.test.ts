import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { App, eventually } from '../../../outbox/test/contract/app.js';
import { serverPlace } from '../../../outbox/test/contract/place.js';
import { recordMetrics } from '../../src/opentelemetry.js';
import { createProject } from './project.js';

const { cwd, write, run } = await createProject(['pg-boss', 'zod']);
symlinkSync(
  fileURLToPath(new URL('../../../outbox/node_modules/pg', import.meta.url)),
  join(cwd, 'node_modules/pg'),
  'junction',
);
afterAll(() => rmSync(cwd, { recursive: true }));

it.each([
  [['outbox', 'purge'], /no command outbox "purge"/],
  [['outbox', 'discard'], /Say which jobs to discard/],
  [['outbox', 'retry', 'id', '--all'], /Say which jobs to retry/],
  [['outbox', 'status', '--all'], /has no option --all/],
  [['outbox', 'show'], /takes the id of one job/],
  [['outbox', 'discard', '--all', '--key', 'ann'], /has no option --key/],
  [['outbox', 'failed', 'mail'], /takes only options/],
  [['outbox', 'status', '--database', 'nowhere'], /takes a URL/],
  [['outbox', 'sql', '--schema', 'a;b'], /Option schema/],
  [['list', 'app.mjs', '--database', 'postgres://'], /is for check/],
])('refuses %j', (args, message) => {
  expect(run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

describe.runIf(process.env.DATABASE_URL)('on PostgreSQL', () => {
  const app = new App();
  let place: Awaited<ReturnType<typeof serverPlace>>;
  const outbox = (...args) => run('outbox', ...args, '--database', place.url, '--schema', 'shop');
  const json = (...args) => JSON.parse(outbox(...args, '--json').stdout);

  beforeAll(async () => {
    place = await serverPlace();
    expect(outbox('status')).toMatchObject({ status: 2, stderr: expect.stringMatching(/has no outbox tables/) });
    await place.options.pool.query(run('outbox', 'sql', '--schema', 'shop').stdout);
    app.durable('mail', () => Promise.reject(new Error('no\x1b[31m')), { key: () => 'ann' });
    app.durable('hook', () => Promise.reject('no'));
    await app.open(place, { schema: 'shop', migrate: false, retry: { attempts: 1 } });
    await app.outbox.work();
    for (const event of ['mail', 'mail', 'hook', 'hook']) await app.events.dispatch(event);
    await eventually(async () => expect(await app.outbox.failed()).toHaveLength(3));
    await app.outbox.close();
  });
  afterAll(() => place.remove());

  it('shows the status and the failed jobs, with their text made harmless', () => {
    expect(outbox('status').stdout).toMatch(/^listener +waiting.*\nhook +0 +0 +2 +0 +-\nmail +1 +0 +1 +1 +\d+ s\n$/);
    expect(json('status')).toMatchObject({ listeners: [{ listener: 'hook', failed: 2 }, { heldKeys: 1 }] });
    expect(outbox('failed', '--listener', 'mail').stdout.split('\n').slice(1)).toEqual([
      '  Error: "no\\u001b[31m"',
      '  holds the key "ann", with 1 job behind it',
      '',
    ]);
    expect(outbox('failed', '--listener', 'mial').stderr).toContain('There are jobs for: "hook", "mail"');
  });

  it('takes a filter more than once, and says when it has cut a list', () => {
    expect(json('failed', '--listener', 'mail', '--listener', 'hook').jobs).toHaveLength(3);
    expect(json('failed', '--limit', '2')).toMatchObject({ jobs: [{}, {}], hasMore: true });
    expect(outbox('failed', '--limit', '2').stdout).toContain('cut after the oldest 2');
    expect(outbox('failed', '--limit', '3').stdout).not.toContain('cut');
  });

  it('gives the same as metrics', async () => {
    class Reader extends MetricReader {
      protected async onShutdown() {}
      protected async onForceFlush() {}
    }
    const reader = new Reader();
    const { events, outbox: opened } = await new App().open(place, { schema: 'shop' });
    recordMetrics(events, { meter: new MeterProvider({ readers: [reader] }).getMeter('test'), outbox: opened });
    const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0];
    await opened.close();
    const points = metrics.flatMap(({ descriptor, dataPoints }) =>
      dataPoints.map(({ attributes, value }) => [[descriptor.name, ...Object.values(attributes)].join(' '), value]),
    );
    expect(Object.fromEntries(points)).toMatchObject({
      'tidings.outbox.jobs hook failed': 2,
      'tidings.outbox.jobs mail waiting': 1,
      'tidings.outbox.held_keys mail': 1,
      'tidings.outbox.oldest_age mail': expect.toSatisfy((seconds) => seconds > 0),
    });
  });

  it('has check say which waiting jobs a build could not serve', () => {
    const check = (options, event = "'mail'") => {
      const module = `import { Dispatcher } from 'tidings'; import { validatedEvent } from 'tidings/validation';
        import { z } from 'zod'; export const events = new Dispatcher();
        events.on(${event}, () => {}, { name: 'receipt', delivery: 'durable', ${options} });`;
      return run('check', write('app.mjs', module), '--database', place.url, '--schema', 'shop');
    };
    expect(check('')).toMatchObject({ status: 1, stdout: expect.stringContaining('1 job of listener "mail"') });
    expect(check("formerly: ['mail']")).toMatchObject({ status: 0 });
    expect(check("formerly: ['mail']", "validatedEvent('mail', z.object({}))")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('payload is missing'),
    });
  });

  it('retries and discards by id, by listener and all at once', () => {
    const [{ id }] = json('failed', '--listener', 'hook').jobs;
    expect(json('retry', id)).toEqual({ retried: 1 });
    expect(outbox('retry', id)).toMatchObject({ status: 2, stderr: expect.stringMatching(/No failed job has the id/) });
    expect(outbox('discard', '--listener', 'mail', '--waiting').stdout).toBe('1 job discarded.\n');
    expect(json('discard', '--all')).toEqual({ discarded: 2 });
    expect(json('status').listeners).toMatchObject([{ listener: 'hook', waiting: 1, failed: 0 }]);
  });
});

describe.runIf(process.env.DATABASE_URL)('for a mail that never came', () => {
  let place: Awaited<ReturnType<typeof serverPlace>>;
  const outbox = (...args) => run('outbox', ...args, '--database', place.url);
  const jobs = (...args) => JSON.parse(outbox(...args, '--json').stdout).jobs;
  const HOSTILE = '\x1b]0;x\x07\u202e\nstate         done';

  beforeAll(async () => {
    place = await serverPlace();
    const app = new App();
    const bounce = ({ to }) => to === 'bob' && Promise.reject(new Error('Not sent.', { cause: new Error(HOSTILE) }));
    app.durable('mail', bounce, { key: ({ to }) => to });
    await app.open(place, { keepDoneSeconds: 60, retry: { attempts: 1 } });
    await app.outbox.work();
    for (const to of ['ann', 'bob', 'bob'])
      await app.events.dispatch('mail', { to, [HOSTILE]: HOSTILE, cents: 5n, tags: new Set(['vip']) });
    await app.events.drain();
    await eventually(async () =>
      expect(await app.outbox.status()).toMatchObject([{ waiting: 1, running: 0, failed: 1 }]),
    );
    await app.outbox.close();
  });
  afterAll(() => place.remove());

  it('finds the job in each list, and shows no payload there', () => {
    const [waiting] = jobs('waiting', '--key', 'bob', '--event', 'mail');
    expect(jobs('waiting', '--id', waiting.eventId)).toEqual([waiting]);
    expect(outbox('show', waiting.id).stdout).toContain(`held up by    ${jobs('failed')[0].id}`);
    expect(jobs('done')).toMatchObject([{ key: 'ann' }]);
    expect(outbox('running').stdout).toBe('No job is running.\n');
    expect(outbox('done', '--key', 'bob').stdout).toMatch(/^No such job is kept.*keepDoneSeconds/);
    expect(outbox('waiting').stdout + JSON.stringify(waiting)).not.toContain('vip');
  });

  it('shows one job whole, and its stored text as text', () => {
    const [{ id, eventId }] = jobs('failed');
    const { stdout } = outbox('show', id);
    expect(stdout).toMatch(/^state +failed\n.*^key +bob\n.*"Not sent\.".*^caused by\n.*cents: 5n.*Set\(1\)/ms);
    expect(stdout).toContain(eventId);
    expect(stdout.match(/^state/gm)).toHaveLength(1);
    const json = outbox('show', id, '--json').stdout;
    expect(JSON.parse(json).job.payload).toEqual({ to: 'bob', [HOSTILE]: HOSTILE, cents: '5', tags: ['vip'] });
    for (const character of '\x1b\x07\u202e') expect(stdout + json).not.toContain(character);
    expect(outbox('show', eventId)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('give --id to a list'),
    });
  });
});

it.runIf(process.env.DATABASE_URL)('points to a job that has had an error and has attempts left', async () => {
  const place = await serverPlace();
  onTestFinished(() => place.remove());
  const outbox = (...args) => run('outbox', ...args, '--database', place.url);
  const app = new App();
  app.durable('mail', () => Promise.reject(new Error('Not sent.')));
  await app.open(place, { retry: { attempts: 2, delaySeconds: 600 } });
  await app.outbox.work();
  await app.events.dispatch('mail');
  await eventually(async () => expect(await app.outbox.waiting()).toMatchObject([{ error: { message: 'Not sent.' } }]));
  const [{ id, dueAt }] = await app.outbox.waiting();
  await app.outbox.close();

  expect(outbox('failed')).toMatchObject({
    stdout: 'No job has failed.\n',
    stderr: expect.stringContaining('has attempts left. See: tidings outbox waiting'),
  });
  expect(outbox('failed', '--event', 'other').stderr).toBe('');
  expect(outbox('waiting', '--key', '14').stderr).toContain('Only a listener with the key option');
  expect(outbox('retry', id).stderr).toContain(`That job is waiting, and is due at ${dueAt.toISOString()}.`);
});
