import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const root = new URL('../..', import.meta.url);

/** Starts the example service as a process. `cleanUp` is given the function that ends it. */
export async function startService(settings, cleanUp) {
  const env = { ...process.env, DATABASE_URL: '', PORT: '0', ...settings };
  const child = spawn(process.execPath, ['--import', 'tsx', 'docs/examples/service/main.ts'], { cwd: root, env });
  cleanUp(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  const lines = [];
  const output = createInterface(child.stdout).on('line', (line) => lines.push(line));
  createInterface(child.stderr).on('line', (line) => lines.push(`stderr: ${line}`));

  async function printed(start) {
    const died = () => closed.then(() => Promise.reject(new Error(`The service ended:\n${lines.join('\n')}`)));
    while (!lines.some((line) => line.startsWith(start))) await Promise.race([once(output, 'line'), died()]);
    return lines.find((line) => line.startsWith(start));
  }
  const origin = (await printed('listening')).split(' ').at(-1);

  async function order(tenant, orderId, qty) {
    const body = JSON.stringify({ orderId, customer: 'buyer@example.com', lines: [{ sku: 'tea', qty }] });
    const headers = { 'content-type': 'application/json', 'x-tenant': tenant };
    return (await fetch(`${origin}/orders`, { method: 'POST', headers, body })).status;
  }
  async function stop(signal) {
    child.kill(signal);
    return (await closed)[0];
  }
  return { origin, lines, printed, order, stop };
}

/** The example on the embedded database, with a refused order in its trace, and then one that leaves little stock. */
export async function startTracedService(cleanUp) {
  const DATA_DIRECTORY = mkdtempSync(join(tmpdir(), 'tidings-report-'));
  cleanUp(() => rmSync(DATA_DIRECTORY, { recursive: true, force: true, maxRetries: 5 }));
  const service = await startService({ DATA_DIRECTORY, NODE_ENV: 'development', MAIL_DELAY_MS: '15' }, cleanUp);
  await service.order('south', 'A-1', 2);
  await service.printed('sent "Your south');
  await service.order('north', 'A-2', 101);
  await service.order('north', 'A-3', 95);
  await service.printed('sent "Your north');
  return `${service.origin}/dev/events`;
}
