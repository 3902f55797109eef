import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { events } from '../../../../docs/examples/shop/bootstrap.js';
import { traceEvents } from '../../src/index.js';

it('traces the shop as the docs show', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const trace = traceEvents(events);
  await import('../../../../docs/examples/shop/main.js');
  const page = readFileSync(new URL('../../../../docs/tracing.md', import.meta.url), 'utf8');
  const shown = /```text\n(.*?)\n```/s.exec(page)?.[1];
  expect(trace.text({ durations: false })).toBe(shown?.replace(/ {2}[\d.]+ ms/g, ''));
});
