import { Graph, layout } from '@dagrejs/dagre';
import type { EventModel } from '../model.js';
import { MAX_LISTENERS } from './neighbourhood.js';
import { linkTo } from './routes.js';
import { DELIVERIES } from './wording.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An event or a listener. `x` and `y` are its centre. */
export interface Box extends Point {
  readonly classes: string;
  readonly link: string;
  readonly name: string;
  /** The name, cut if it is long. */
  readonly label: string;
  readonly caption: string | undefined;
  readonly width: number;
  readonly height: number;
}

/** With a label, `x` and `y` are that label's centre. */
export interface Arrow extends Point {
  readonly classes: string;
  readonly label: string | undefined;
  readonly points: readonly Point[];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

const MAX_LABEL = 36;
const PADDING = 28;
const ruler = document.createElement('canvas').getContext('2d');

export function layOut(events: readonly EventModel[], chosen: EventModel | undefined): Layout {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 12, ranksep: 44, edgesep: 12, marginx: 16, marginy: 16 });
  const addBox = (id: string, classes: string, link: string, name: string, caption?: string): void => {
    const characters = [...name];
    const label = characters.length > MAX_LABEL ? `${characters.slice(0, MAX_LABEL - 1).join('')}…` : name;
    const width = Math.max(widthOf(label, '600 13px'), widthOf(caption ?? '', '12px')) + PADDING;
    graph.setNode(id, { classes, link, name, label, caption, width, height: caption ? 46 : 34 });
  };
  const addArrow = (from: string, to: string, classes: string, label?: string): void => {
    graph.setEdge(from, to, { classes, label, ...(label && { width: 44, height: 20, labelpos: 'c' }) });
  };
  const ids = new Map(events.map(({ name }, index) => [name, `event ${index}`]));
  const constraints: { left: string; right: string }[] = [];

  for (const event of events) {
    const { name, listeners, ordered } = event;
    const id = ids.get(name) as string;
    const classes = event === chosen ? 'event chosen' : 'event';
    addBox(id, classes, linkTo('flow', name), name, listeners.length === 0 ? '⚠ no listener' : undefined);
    for (const [index, listener] of listeners.slice(0, MAX_LISTENERS).entries()) {
      const { delivery, dispatches } = listener;
      const own = `${id} listener ${index}`;
      const title = `${ordered ? index + 1 : '?'}. ${listener.name}`;
      addBox(
        own,
        `listener ${delivery}`,
        linkTo('events', name, listener.id),
        title,
        `${DELIVERIES[delivery].sign} ${delivery}`,
      );
      addArrow(id, own, dispatches.some(({ isLoop }) => isLoop) ? `${delivery} loop` : delivery);
      if (index > 0) constraints.push({ left: `${id} listener ${index - 1}`, right: own });
      for (const { event: next, isLoop } of dispatches) {
        const target = ids.get(next);
        if (target) addArrow(own, target, isLoop ? 'loop' : 'dispatches', isLoop ? '↻ loop' : undefined);
      }
    }
    if (listeners.length <= MAX_LISTENERS) continue;
    addBox(`${id} more`, 'listener', linkTo('events', name), `and ${listeners.length - MAX_LISTENERS} more`);
    addArrow(id, `${id} more`, 'dispatches');
  }

  layout(graph, { constraints });
  const { width, height } = graph.graph();
  return {
    width,
    height,
    boxes: graph.nodes().map((id) => graph.node(id)),
    arrows: graph.edges().map((edge) => graph.edge(edge)),
  };
}

function widthOf(text: string, font: string): number {
  if (!ruler) return text.length * 8;
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}
