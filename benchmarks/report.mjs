// How long the report of a large system takes to write, and in Chromium to open, search and draw.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Dispatcher } from 'tidings';
import { captureLocations, htmlReport, traceEvents } from 'tidings/inspect';
import { validatedEvent } from 'tidings/validation';
import { z } from 'zod';
import { launchChromium } from '../.ci/support/chromium.mjs';

const [EVENTS, LISTENERS] = [1200, 2000];
const events = new Dispatcher();
captureLocations(events);
const trace = traceEvents(events);
const definitions = Array.from({ length: EVENTS }, (_, index) => {
  const schema = z.object({
    id: z.string(),
    at: z.date(),
    lines: z.array(z.object({ sku: z.string(), qty: z.int() })),
  });
  return validatedEvent(`context${index % 40}.happened${index}`, schema, { description: `Event number ${index}.` });
});
for (let index = 0; index < LISTENERS; index++) {
  const next = index < EVENTS && index % 20 < 19 && definitions[index + 1];
  events.on(definitions[index % EVENTS], (payload) => next && events.dispatch(next, payload), {
    name: `Listener.on${index}`,
  });
}
for (let index = 0; index < EVENTS; index += 20)
  await events.dispatch(definitions[index], { id: 'a', at: new Date(), lines: [] });

const start = performance.now();
const html = htmlReport(events, { trace });
console.log(`written in ${Math.round(performance.now() - start)} ms, ${(html.length / 1e6).toFixed(1)} MB`);

const folder = mkdtempSync(join(tmpdir(), 'tidings-report-'));
const browser = await launchChromium();
try {
  writeFileSync(join(folder, 'events.html'), html);
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, 'events.html')).href);
  const times = await page.evaluate(async () => {
    const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const timed = async (act) => {
      const from = performance.now();
      await act();
      await painted();
      return performance.now() - from;
    };
    const input = document.querySelector('input');
    const search = (value) => Object.assign(input, { value }).dispatchEvent(new Event('input'));
    const go = (hash) =>
      new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }) ?? location.assign(hash));
    await painted();
    return {
      opened: performance.now(),
      searched: await timed(() => search('happened61')),
      'search cleared': await timed(() => search('')),
      'flow drawn': await timed(() => go('#/flow/context10.happened610')),
      'timeline drawn': await timed(() => go('#/timeline')),
    };
  });
  for (const [step, ms] of Object.entries(times)) console.log(`${step} in ${Math.round(ms)} ms`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
