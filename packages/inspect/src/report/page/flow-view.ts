import type { DeliveryName, EventModel } from '../model.js';
import { type Content, html, svg } from './dom.js';
import { type Arrow, type Box, layOut, type Point } from './graph-layout.js';
import { fitsWhole, neighbourhoodOf } from './neighbourhood.js';
import { linkTo } from './routes.js';
import { eventLink, model } from './system.js';
import { DELIVERIES, deliveryBadge, heading, quiet } from './wording.js';

/** A drawing that would have to shrink further than this scrolls instead. */
const SMALLEST_SCALE = 0.75;

/** @param chosen It is missing only where the whole system fits. */
export function flowView(chosen: EventModel | undefined): Content {
  const { events, isCut } = chosen && !fitsWhole ? neighbourhoodOf(chosen) : { events: model.events, isCut: false };
  const { width, height, boxes, arrows } = layOut(events, chosen);
  const head = svg(
    'marker',
    {
      id: 'head',
      viewBox: '0 0 8 8',
      refX: 8,
      refY: 4,
      markerWidth: 8,
      markerHeight: 8,
      markerUnits: 'userSpaceOnUse',
      orient: 'auto',
    },
    svg('path', { d: 'M0 0L8 4L0 8z' }),
  );
  const drawing = svg(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, role: 'group', 'aria-label': 'Events and their listeners' },
    head,
    arrows.map(drawArrow),
    boxes.map(drawBox),
  );
  Object.assign(drawing.style, { maxWidth: `${width}px`, minWidth: `${width * SMALLEST_SCALE}px` });
  const used = new Set(events.flatMap(({ listeners }) => listeners.map(({ delivery }) => delivery)));
  return [
    heading(chosen && !fitsWhole ? `Around ${chosen.name}` : 'The whole flow'),
    quiet(
      !fitsWhole && 'What leads to it, and what follows from it. ',
      isCut && 'There is more beyond: choose an event to go on from there. ',
      model.timeline
        ? 'A listener leads on to the events that it was seen to dispatch. '
        : ['What listeners dispatch shows only with ', html('a', { href: linkTo('timeline') }, 'a trace'), '. '],
      chosen && ['Read about ', eventLink(chosen.name), '.'],
    ),
    html('div', { class: 'drawing', tabindex: 0 }, drawing),
    html(
      'ul',
      { class: 'legend' },
      (Object.keys(DELIVERIES) as DeliveryName[]).filter((delivery) => used.has(delivery)).map(legendOf),
    ),
  ];
}

function drawBox({ classes, link, name, label, caption, x, y, width, height }: Box): SVGElement {
  const rx = classes.startsWith('event') ? height / 2 : 6;
  return svg(
    'a',
    { href: link, class: `box ${classes}`, 'aria-label': [name, caption].filter(Boolean).join(', ') },
    svg('title', {}, name),
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx }),
    svg('text', { x, y: caption ? y - 8 : y }, label),
    caption && svg('text', { x, y: y + 10, class: 'caption' }, caption),
  );
}

function drawArrow({ classes, label, points, x, y }: Arrow): SVGElement {
  const path = svg('path', { d: curveThrough(points), 'marker-end': 'url(#head)' });
  return svg('g', { class: `arrow ${classes}` }, path, label && svg('text', { x, y }, label));
}

/** From the first point to the last, and bent by those between. */
function curveThrough(points: readonly Point[]): string {
  const parts = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) return `${index === 0 ? 'M' : 'L'}${x} ${y}`;
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return parts.join('');
}

function legendOf(delivery: DeliveryName): HTMLElement {
  const line = svg(
    'svg',
    { width: 36, height: 8, 'aria-hidden': 'true' },
    svg('g', { class: `arrow ${delivery}` }, svg('path', { d: 'M0 4H36' })),
  );
  return html(
    'li',
    {},
    line,
    deliveryBadge(delivery),
    ' ',
    html('span', { class: 'quiet' }, DELIVERIES[delivery].meaning),
  );
}
