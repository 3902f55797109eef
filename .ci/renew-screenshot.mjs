// Renews the README's picture of the report, from the example service: node .ci/renew-screenshot.mjs
import { fileURLToPath } from 'node:url';
import { launchChromium } from './support/chromium.mjs';
import { startTracedService } from './support/example-service.mjs';

const cleanUps = [];
try {
  const url = await startTracedService((cleanUp) => cleanUps.unshift(cleanUp));
  const browser = await launchChromium();
  cleanUps.unshift(() => browser.close());
  const page = await browser.newPage({
    viewport: { width: 1180, height: 620 },
    deviceScaleFactor: 1.5,
    locale: 'en-GB',
  });
  await page.goto(`${url}#/timeline`);
  await page.screenshot({ path: fileURLToPath(new URL('../docs/images/report.png', import.meta.url)) });
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
