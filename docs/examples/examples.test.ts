import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { startService } from '../../.ci/support/example-service.mjs';

const root = new URL('../..', import.meta.url);
const argumentsFor = (file) => ['--import', 'tsx', `docs/examples/${file}`];
const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');
const outputIn = (page) => /```text\n(.*?)```/s.exec(read(page))[1].trim();
const withoutKey = (line) => line.replace(/key \w+/, 'key');

async function expectToServe(service) {
  expect(await service.order('north', 'A-0', 101)).toBe(409);
  expect(await service.order('north', 'A-0', -1)).toBe(400);
  expect(await service.order('', 'A-0', 1)).toBe(401);
  expect(await service.order('north', 'A-1', 2)).toBe(201);
  await service.printed('sending "Your north');
  expect(await service.stop('SIGTERM')).toBe(0);
  const expected = [...outputIn('service/README.md').split('\n'), 'stopped'];
  const lines = service.lines.filter((line) => !/south|^listening/.test(line));
  // The listener after the response and the worker do not wait for each other.
  expect(lines.map(withoutKey).sort()).toEqual(expected.map(withoutKey).sort());
}

it('prints what the page of the shop shows', () => {
  const output = execFileSync(process.execPath, argumentsFor('shop/main.ts'), { cwd: root, encoding: 'utf8' });
  expect(output.trim()).toBe(outputIn('shop/README.md'));
});

it('on the embedded database, sends a receipt again after a crash, serves, and finishes its jobs on SIGTERM', async () => {
  const DATA_DIRECTORY = mkdtempSync(join(tmpdir(), 'tidings-example-'));
  onTestFinished(() => rmSync(DATA_DIRECTORY, { recursive: true, force: true }));
  const crashing = await startService({ DATA_DIRECTORY, MAIL_DELAY_MS: '600000' }, onTestFinished);
  expect(await crashing.order('south', 'A-1', 100)).toBe(201);
  const firstAttempt = await crashing.printed('sending "Your south order A-1"');
  await crashing.stop('SIGKILL');

  const service = await startService({ DATA_DIRECTORY }, onTestFinished);
  expect(await service.printed('sending')).toBe(firstAttempt);
  await service.printed('sent');
  expect(await service.order('south', 'A-2', 1)).toBe(409);
  await expectToServe(service);
}, 240_000);

it.runIf(process.env.DATABASE_URL)('serves on PostgreSQL when DATABASE_URL is set', async () => {
  const admin = new pg.Pool({ connectionString: process.env.DATABASE_URL });
  const url = new URL(process.env.DATABASE_URL);
  url.pathname = `example_${randomUUID().slice(0, 8)}`;
  const name = url.pathname.slice(1);
  await admin.query(`CREATE DATABASE ${name}`);
  onTestFinished(() => admin.query(`DROP DATABASE ${name} WITH (FORCE)`).then(() => admin.end()));
  await expectToServe(await startService({ DATABASE_URL: url.href }, onTestFinished));
});

it('keeps the bootstrap under 25 lines besides its imports', () => {
  const lines = read('service/main.ts').trim().split('\n');
  expect(lines.filter((line) => !line.startsWith('import ')).length).toBeLessThan(25);
});
