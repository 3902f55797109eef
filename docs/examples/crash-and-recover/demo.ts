// Starts the shop four times on one directory, and has it killed in the first three.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const shop = fileURLToPath(new URL('shop.ts', import.meta.url));
const home = mkdtempSync(join(tmpdir(), 'tidings-demo-'));

function live(title: string, { orderId = '', crashAt = '' } = {}): void {
  console.log(title);
  const { status, signal, error } = spawnSync(
    process.execPath,
    [...process.execArgv, shop, join(home, 'data'), orderId],
    {
      env: { ...process.env, CRASH_AT: crashAt },
      stdio: 'inherit',
      timeout: 60_000,
    },
  );
  if (crashAt ? signal !== 'SIGKILL' : status !== 0) {
    throw new Error(`The shop ended unexpectedly (${signal ?? `exit code ${status}`}).`, { cause: error });
  }
}

try {
  live('1. Place A-1', { orderId: 'A-1', crashAt: 'before the commit' });
  live('2. Place A-2', { orderId: 'A-2', crashAt: 'after the commit' });
  live('3. Work', { crashAt: 'in the listener' });
  live('4. Work again');
} finally {
  rmSync(home, { recursive: true, force: true });
}
