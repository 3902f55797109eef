import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { launchChromium } from '../support/chromium.mjs';
import { compile } from './application.mjs';

const POLICY = "default-src 'none'; script-src 'self'";
const PAGE = '<!doctype html><title>Tidings</title><script type="module" src="/on-page.mjs"></script>';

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
  const browser = await launchChromium();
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
