import type { Row, Step, Waterfall } from '../model.js';
import { type Content, html } from './dom.js';
import type { Item } from './search-list.js';
import { eventLink, listenerLink, model } from './system.js';
import { count, deliveryBadge, duration, heading, quiet, timeOfDay } from './wording.js';

const STATUS_SIGNS: Record<Step['status'], string> = { done: '', failed: '✕ ', omitted: '⊘ ', unfinished: '… ' };
/** Deeper rows are indented no further. */
const MAX_INDENT = 12;

export function waterfallItem({ id, event, dispatchId, startedAt, totalMs, failures, rows }: Waterfall): Item {
  const words = rows.flatMap((row) =>
    row.kind === 'mark' ? row.label : [row.event, row.listener, ...row.notes, row.payload],
  );
  const failed = failures > 0 && [' · ', html('span', { class: 'failure' }, `✕ ${count(failures, 'failure')}`)];
  const isUndone = rows.some((row) => row.kind === 'mark' && row.label === 'rollback');
  return {
    id,
    title: event,
    summary: [`${timeOfDay(startedAt)} · ${duration(totalMs)}`, isUndone && ' · rolled back', failed],
    text: [dispatchId, ...new Set(words)].join(' '),
  };
}

export function waterfallView({ event, dispatchId, startedAt, totalMs, rows }: Waterfall): Content {
  const evicted = model.timeline?.evicted ?? 0;
  const share = (ms: number): string => `${(100 * ms) / (totalMs || 1)}%`;
  const lines = rows.flatMap((row) => (row.kind === 'mark' ? placed('line', share(row.atMs)) : []));
  const scale = html(
    'div',
    { class: 'scale quiet', 'aria-hidden': 'true' },
    html('span', {}, '0'),
    html('span', {}, duration(totalMs)),
  );
  return [
    heading(event),
    quiet(`${timeOfDay(startedAt)} · ${duration(totalMs)} in all · dispatch `, html('code', {}, dispatchId)),
    html(
      'div',
      { class: 'waterfall' },
      scale,
      html(
        'ol',
        {},
        rows.map((row) => drawRow(row, share)),
      ),
      html('div', { class: 'lines', 'aria-hidden': 'true' }, lines),
    ),
    evicted > 0 && quiet(`The trace is full, and has forgotten its ${evicted.toLocaleString('en')} oldest entries.`),
  ];
}

function drawRow(row: Row, share: (ms: number) => string): HTMLElement {
  if (row.kind === 'mark') {
    const label = html('div', { class: 'label' }, html('strong', {}, row.label), ` at ${duration(row.atMs)}`);
    return html('li', { class: 'mark' }, label, html('div', { class: 'track' }, placed('pin', share(row.atMs))));
  }
  const { kind, depth, event, listener, delivery, status, notes, payload, cameMs, atMs, durationMs } = row;
  const label = html(
    'div',
    { class: 'label' },
    listener === undefined ? eventLink(event) : listenerLink(event, listener),
    ' ',
    delivery && delivery !== 'inline' && deliveryBadge(delivery),
    notes.length > 0 && html('p', { class: 'note' }, STATUS_SIGNS[status], notes.join(', ')),
    payload !== undefined && html('details', {}, html('summary', {}, 'payload'), html('code', {}, payload)),
  );
  label.style.setProperty('--depth', String(Math.min(depth, MAX_INDENT)));
  const track = html(
    'div',
    { class: 'track', title: `At ${duration(atMs)}` },
    placed('wait', share(cameMs), share(atMs - cameMs)),
    durationMs === undefined ? placed('dot', share(atMs)) : placed('bar', share(atMs), share(durationMs)),
  );
  const time = html('div', { class: 'time quiet' }, durationMs !== undefined && duration(durationMs));
  return html('li', { class: `${kind} ${status} ${delivery ?? ''}` }, label, track, time);
}

function placed(kind: string, left: string, width = ''): HTMLElement {
  const element = html('span', { class: kind });
  Object.assign(element.style, { left, width });
  return element;
}

export function emptyTimelineView(): Content {
  const code = (text: string): HTMLElement => html('pre', {}, html('code', {}, text));
  return [
    heading(model.timeline ? 'Nothing has been dispatched yet' : 'There is no trace'),
    html(
      'p',
      {},
      'The timeline shows each dispatch and all that it caused. In a running service, keep a trace and serve this page from a development route. Use the service, and load the page again.',
    ),
    code(
      "import { htmlReport, traceEvents } from 'tidings/inspect';\n\nconst trace = traceEvents(events);\napp.get('/dev/events', (request, response) => response.send(htmlReport(events, { trace })));",
    ),
    html('p', {}, 'Or give the command a module that dispatches some events as it loads.'),
    code('npx tidings report scenario.ts'),
  ];
}
