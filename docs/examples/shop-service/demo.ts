// Starts the service, places three orders, stops it at once, and prints what both sides saw.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';

const timeline: { time: number; side: string; message: string }[] = [];
const now = (): number => performance.timeOrigin + performance.now();
const note = (side: string, message: string): unknown => timeline.push({ time: now(), side, message });

const service = spawn(process.execPath, [...process.execArgv, fileURLToPath(new URL('server.ts', import.meta.url))], {
  env: { ...process.env, PORT: '0' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
process.on('exit', () => service.kill());
const serviceLog = createInterface(service.stdout);
const [greeting] = await once(serviceLog, 'line');
const origin = JSON.parse(greeting).message.split(' ').at(-1);
serviceLog.on('line', (line) => timeline.push({ side: 'service', ...JSON.parse(line) }));

const feed = await fetch(`${origin}/feed`);
createInterface(Readable.from(feed.body ?? [])).on('line', (line) => {
  if (line.startsWith('data:')) note('feed', `${JSON.parse(line.slice(5)).orderId} committed`);
});

const start = now();
for (const [orderId, sku, qty] of [
  ['A-1', 'tea', 2],
  ['A-2', 'teapot', 5],
  ['A-3', 'teapot', 1],
]) {
  const response = await fetch(`${origin}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ orderId, customer: 'buyer@example.com', lines: [{ sku, qty, price: 15 }] }),
  });
  note('client', `${orderId} response ${response.status} ${await response.text()}`);
}

service.kill('SIGTERM');
[process.exitCode] = await once(service, 'close');

for (const { time, side, message } of timeline.sort((a, b) => a.time - b.time)) {
  console.log(`${(time - start).toFixed(0).padStart(4)} ms  ${side.padEnd(7)}  ${message}`);
}
