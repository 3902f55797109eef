import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { validatedEvent } from 'tidings/validation';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { launchChromium } from '../../../../.ci/support/chromium.mjs';
import { startTracedService } from '../../../../.ci/support/example-service.mjs';
import { htmlReport, traceEvents } from '../../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'tidings-page-'));
const cleanUps = [() => rmSync(folder, { recursive: true })];
let browser: Awaited<ReturnType<typeof launchChromium>>;
// Long enough to install it.
beforeAll(async () => {
  browser = await launchChromium();
  cleanUps.unshift(() => browser.close());
}, 600_000);
afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

function fileOf(events, options) {
  const file = join(folder, `${crypto.randomUUID()}.html`);
  writeFileSync(file, htmlReport(events, options));
  return pathToFileURL(file).href;
}

/** The test fails if the page writes to the console, throws, opens a dialog, or asks for anything but itself. */
async function open(url, options = {}) {
  const page = await browser.newPage(options);
  const noise = [];
  page.on('console', (message) => noise.push(message.text()));
  page.on('pageerror', (error) => noise.push(error.message));
  page.on('dialog', (dialog) => noise.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.isNavigationRequest() || noise.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(noise).toEqual([]);
  });
  await page.goto(url);
  const textsOf = async (selector) =>
    (await page.locator(selector).allTextContents()).map((text) => text.replace(/ +/g, ' ').trim());
  const shows = (selector) => expect.poll(() => textsOf(selector));
  const follow = (name, within = 'main') => page.locator(within).getByRole('link', { name }).first().click();
  return { page, noise, shows, follow };
}

describe('the example service', () => {
  let url: string;
  beforeAll(async () => {
    url = await startTracedService((cleanUp) => cleanUps.unshift(cleanUp));
  });

  it('describes an event, its listeners in order and who dispatches it', async () => {
    const { shows } = await open(url);
    await shows('.description').toEqual([expect.stringMatching(/^A customer has placed an order/)]);
    await shows('.listeners .line').toEqual([
      expect.stringMatching(/^send-receipt ■ durable docs\/examples\/service\/listeners\.ts:\d+$/),
      expect.stringMatching(/^Reports\.logOrder ◆ afterCommit /),
      expect.stringMatching(/^Reports\.countSale ▲ afterResponse /),
      expect.stringMatching(/^Stock\.reserve ● inline /),
    ]);
    await shows('.listeners p').toEqual(['class Receipts', 'Dispatches stock.low']);
    await shows('tbody th').toEqual(['orderId', 'customer', 'lines', 'lines[].sku', 'lines[].qty']);
    await shows('.dispatchers li').toEqual([expect.stringMatching(/service\/place-order\.ts:\d+$/)]);
  });

  it('is searched and followed by keyboard, and each link opens by itself', async () => {
    const { page, shows, follow } = await open(url);
    await page.keyboard.press('/');
    await page.keyboard.type('WARNbuyer');
    await shows('.links a:not([hidden]) strong').toEqual(['stock.low']);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await shows('h1').toEqual(['stock.low']);
    await page.keyboard.press('Tab');
    await shows(':focus').toEqual(['See its flow']);

    await follow('Stock.reserve');
    await shows('li[aria-current] .line a').toEqual(['Stock.reserve']);
    await (await open(page.url())).shows('li[aria-current] .line a').toEqual(['Stock.reserve']);
    await page.goBack();
    await shows('h1').toEqual(['stock.low']);
  });

  it('draws the flow, and finds no problem', async () => {
    const { shows, follow } = await open(`${url}#/flow`);
    await shows('.box.event title').toEqual(['order.placed', 'stock.low']);
    await shows('.arrow.dispatches').toHaveLength(1);
    await follow('Reports.warnBuyer');
    await shows('h1').toEqual(['stock.low']);
    await follow('Problems', 'header');
    await shows('h1').toEqual(['No problems']);
  });

  it('marks the commit and the response, and says why an order came to nothing', async () => {
    const { page, shows, follow } = await open(`${url}#/timeline`);
    const rows = (await page.locator('.waterfall .label').allTextContents()).map((text) => /^\S+/.exec(text)[0]);
    const inOrder = [
      'order.placed',
      'Stock.reserve',
      'stock.low',
      'commit',
      'Reports.logOrder',
      'response',
      'Reports.countSale',
    ];
    expect(rows.filter((row) => inOrder.includes(row))).toEqual(inOrder);
    expect(rows.filter((row) => row === 'send-receipt')).toHaveLength(2);
    expect(await page.content()).not.toContain('buyer@example.com');

    await follow('1 failure', '.list');
    await shows('.mark strong').toEqual(['rollback', 'response']);
    await shows('.delivery.failed .note').toEqual(['✕ failed with Refusal: Not enough tea in stock.']);
    await shows('.omitted .note').toEqual(Array(3).fill('⊘ dropped, as its dispatch failed'));
  });

  it.each(['light', 'dark'])('fits a phone, in %s', async (colorScheme) => {
    const { page, follow } = await open(url, { viewport: { width: 360, height: 740 }, colorScheme });
    const overflow = () =>
      page.evaluate(() =>
        [document.body, document.querySelector('main')].map((box) => box.scrollWidth - box.clientWidth),
      );
    for (const view of ['Events', 'Timeline']) {
      await follow(view, 'header');
      await follow('order.placed', '.list');
      await page.getByRole('heading', { name: 'order.placed' }).waitFor();
      expect([await overflow(), await page.locator('.list').isVisible()]).toEqual([[0, 0], false]);
    }
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(background === 'rgb(255, 255, 255)').toBe(colorScheme === 'light');
  });
});

it.each([
  '</script><script>alert(1)</script><!--<script>',
  '"\'><img src=x onerror=alert(1)><svg onload=alert(1)>',
  'javascript:alert(1)//%zz/#?&amp;$&`',
  '__proto__',
])('shows %s as text, wherever it stands', async (text) => {
  const events = new Dispatcher({ onError() {} });
  const trace = traceEvents(events, { payloads: true });
  const schema = z.object({ [`key ${text}`]: z.string().describe(text) });
  const Hostile = validatedEvent(text, schema, { description: text });
  const listener = () => events.dispatch('then').then(() => Promise.reject(new Error(text)));
  events.on(Hostile, listener, { name: text, errorPolicy: 'report', before: `not ${text}` });
  await events.dispatch(Hostile, { [`key ${text}`]: 'value <b>bold</b>' });

  const { page, shows, follow } = await open(fileOf(events, { trace }));
  await page.locator('.links a', { hasText: text }).click();
  await page.locator('.listeners .line a').click();
  await shows('h1, .description, li[aria-current] .line a, tbody td:last-child').toEqual(Array(4).fill(text));
  const markup = () => page.locator('img, b, [onload], [onerror], body script, a:not([href^="#/"])').count();
  for (const [view, selector, expected] of [
    ['Flow', '.box.chosen title', text],
    ['Timeline', '.dispatch details code', '<b>bold</b>'],
    ['Timeline', '.failed .note', text],
    ['Problems', '.problems p', JSON.stringify(text)],
  ]) {
    expect(await markup()).toBe(0);
    await follow(view, 'header');
    await shows(selector).toContainEqual(expect.stringContaining(expected));
  }
});

it('spells out what would turn text around, or cannot be seen', async () => {
  const events = new Dispatcher();
  events.on(defineEvent('a\u202eb\ud800', { description: 'one\u202e\ntwo\0' }), () => {});
  const { shows } = await open(fileOf(events));
  await shows('h1, .description').toEqual(['"a\\u202eb\\ud800"', 'one\\u202e\ntwo\\u0000']);
});

it('has a policy that refuses a request and a foreign script', async () => {
  const { page, noise } = await open(fileOf(new Dispatcher()));
  const refused = await page.evaluate(async () => {
    const directives = [];
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) => directives.push(effectiveDirective));
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
    await fetch('data:,').catch(() => {});
    while (directives.length < 2) await new Promise(requestAnimationFrame);
    return directives.sort();
  });
  expect(refused).toEqual(['connect-src', 'script-src-elem']);
  await expect.poll(() => noise.length).toBe(3);
  noise.length = 0;
});

it('says how to get a trace, and what it does not know', async () => {
  const events = new Dispatcher();
  events.on('a', () => {});
  const url = fileOf(events);
  await (await open(`${url}#/timeline`)).shows('main').toEqual([expect.stringMatching(/no trace.*traceEvents/s)]);
  await (await open(`${url}#/events/%zz`)).shows('h1').toEqual(['No such event']);
});

it('shows each attempt, and a loop', async () => {
  const events = new Dispatcher({ onError() {} });
  const trace = traceEvents(events);
  events.on('ping', (left) => left > 0 && events.dispatch('pong', left), { name: 'serve' });
  events.on('pong', (left) => events.dispatch('ping', left - 1), { name: 'answer' });
  const retry = { attempts: 2, delaySeconds: 0 };
  events.on('pong', (_, { attempt }) => attempt === 1 && Promise.reject('busy'), {
    name: 'mail',
    delivery: 'background',
    retry,
  });
  await events.dispatch('ping', 1);
  await events.drain();
  const { shows, follow } = await open(`${fileOf(events, { trace })}#/timeline`);
  await shows('.note').toEqual(['✕ attempt 1 of 2, failed with string: busy', 'attempt 2 of 2']);
  await follow('Flow', 'header');
  await shows('.drawing .arrow.loop').toEqual(['', '↻ loop', '', '↻ loop']);
});

it('draws only the neighbourhood in a large system, and searches all of it', async () => {
  const events = new Dispatcher();
  const trace = traceEvents(events);
  for (let index = 0; index < 1200; index++) {
    const next = () => index % 3 < 2 && events.dispatch(`step.${index + 1}`);
    events.on(`step.${index}`, next, { name: `next ${index}` });
  }
  for (let index = 0; index < 800; index++) events.on('crowded', () => {}, { name: `one of many ${index}` });
  await events.dispatch('step.600');
  const { page, shows, follow } = await open(`${fileOf(events, { trace })}#/flow`);
  await shows('.box.listener title').toContain('and 775 more');
  await page.getByRole('searchbox').fill('step.601');
  await shows('[role=status]').toEqual(['1 of 1201']);
  await follow('step.601', '.list');
  await shows('.box.event title').toEqual(['step.601', 'step.602', 'step.600']);
});
