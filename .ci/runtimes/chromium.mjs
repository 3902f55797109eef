import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import playwright from 'playwright-core';
import { compile } from './application.mjs';

const POLICY = "default-src 'none'; script-src 'self'";
const PAGE = '<!doctype html><title>Tidings</title><script type="module" src="/on-page.mjs"></script>';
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

function serve(folder) {
  return createServer(({ url }, response) => {
    response.setHeader('Content-Security-Policy', POLICY);
    const file = join(folder, new URL(url, 'http://127.0.0.1').pathname);
    if (url === '/') response.setHeader('Content-Type', 'text/html').end(PAGE);
    else if (!/\.m?js$/.test(file) || !existsSync(file)) response.writeHead(404).end();
    else response.setHeader('Content-Type', 'text/javascript; charset=utf-8').end(readFileSync(file));
  }).listen(0, '127.0.0.1');
}

async function run(folder) {
  compile(folder, 'on-page.mjs', { hasUsing: true, platform: 'browser' });
  const executablePath = process.env.CHROMIUM ?? findChromium() ?? installChromium();
  const browser = await playwright.chromium.launch({ executablePath, args: FLAGS });
  const server = serve(folder);
  try {
    await once(server, 'listening');
    const page = await browser.newPage();
    // The page starts the checks itself, since code that a debugger evaluates is exempt from the policy.
    const reported = Promise.race([
      page.waitForEvent('console', { predicate: (message) => message.type() === 'info', timeout: 300_000 }),
      page.waitForEvent('pageerror', { timeout: 0 }).then((error) => Promise.reject(error)),
    ]);
    const [message] = await Promise.all([reported, page.goto(`http://127.0.0.1:${server.address().port}/`)]);
    return { version: browser.version(), results: JSON.parse(message.text()) };
  } finally {
    await browser.close();
    server.close();
  }
}

export const chromium = { name: 'Chromium', run };
