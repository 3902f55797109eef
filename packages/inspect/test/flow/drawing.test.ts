import { readFileSync } from 'node:fs';
import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { drawFlow } from '../../src/index.js';

const cause = (event, listener, dispatched) => ({ event, listener, dispatched });

// Mermaid 11.17 in Chromium shows each name in that file as text. Render it again after any change.
it('writes awkward names so that Mermaid shows them as they are', () => {
  const names = [
    'say "hi" [x] (y) {z} |',
    '<b>bold</b> &amp; #35;',
    '`a` **b** _c_',
    'two\nlines\x1b[31m',
    'end',
    'direction TB',
    '%%{init: {}}%%',
    '$$x^2$$',
    'fa:fa-car',
    '1. payée 注文 🎉',
    'www.example.com',
    'a\\nb',
  ];
  const events = new Dispatcher();
  for (const name of names) events.on('order:"placed"', () => {}, { name });
  events.on('a --> b', () => {}, { name: 'retry', delivery: 'background' });
  const causes = [cause('order:"placed"', 'end', 'a --> b'), cause('a --> b', 'retry', 'order:"placed"')];
  expect(`${drawFlow(events, { known: ['nobody.hears'], causes })}\n`).toBe(
    readFileSync(new URL('awkward-names.mmd', import.meta.url), 'utf8'),
  );
});

it('sees no loop in a listener that hears what it dispatched for another event', () => {
  const events = new Dispatcher();
  events.on('**', () => {}, { name: 'relay' });
  expect(drawFlow(events, { causes: [cause('a', 'relay', 'b')] })).not.toContain('loop');
  expect(drawFlow(events, { causes: [cause('a', 'relay', 'a')] })).toContain('l0 ==>|"loop"| e0');
});

it('marks a loop that leaves the filter, through a listener that has gone', () => {
  const chart = drawFlow(new Dispatcher(), { only: 'a', causes: [cause('a', 'x', 'b'), cause('b', 'y', 'a')] });
  expect(chart).toContain('e0 -->|"unsubscribed"| l0\n  l0 ==>|"loop"| e1');
  expect(chart).not.toContain('"y"');
});

it('refuses causes of the wrong shape', () => {
  expect(() => drawFlow(new Dispatcher(), { causes: [{}] })).toThrow('Option causes');
  expect(() => drawFlow(new Dispatcher(), { known: [1] })).toThrow('Option known of drawFlow');
});
