import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import playwright from 'playwright-core';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
}

function installChromium() {
  if (process.getuid?.() !== 0) {
    throw new Error(
      'chromium is not on the PATH. Install it (Debian: sudo apt-get install chromium), or set CHROMIUM.',
    );
  }
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-qq', '-y', '--no-install-recommends', 'chromium'], options);
  return findChromium();
}

export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? findChromium() ?? installChromium();
  return playwright.chromium.launch({ executablePath, args: FLAGS });
}
