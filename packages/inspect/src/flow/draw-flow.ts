import { checkOptions, type Dispatcher, type OptionRule } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import type { Cause } from '../trace/recording.js';
import { type Graph, graphOf } from './graph.js';
import { LIST_RULES, type ListFlowOptions } from './list-flow.js';
import { mermaidLabel } from './mermaid-label.js';

/** The options of `drawFlow`. */
export interface DrawOptions extends ListFlowOptions {
  /** Which listeners were seen to dispatch which events: a trace's `causes()`. */
  readonly causes?: readonly Cause[] | undefined;
}

const RULES: Record<keyof DrawOptions, OptionRule> = {
  causes: [
    "a trace's causes(), an array of { event, listener, dispatched }",
    (value) => Array.isArray(value) && value.every(isCause),
  ],
  ...LIST_RULES,
};

/**
 * Writes a Mermaid flowchart of the events, their listeners and what those were seen to dispatch, with loops marked.
 *
 * A listener has a square box for each of its events, and the listeners of one event that share a name share a box. The
 * arrow to a deferred listener is dotted, and shows its `delivery`. An arrow from a listener to an event means that the
 * listener was seen to dispatch it.
 *
 * @example
 * await writeFile('flow.mmd', drawFlow(events, { causes: trace.causes() }));
 */
export function drawFlow(events: Dispatcher, options: DrawOptions = {}): string {
  checkDispatcher('drawFlow', events);
  checkOptions('drawFlow', options, RULES);
  return toMermaid(graphOf(events, options.causes ?? [], options));
}

function isCause(cause: Cause): boolean {
  return [cause?.event, cause?.listener, cause?.dispatched].every((name) => typeof name === 'string');
}

export function toMermaid({ events, deliveries, causes }: Graph): string {
  const eventIds = new Map(events.map(({ name }, index) => [name, `e${index}`]));
  const nodes = events.map(({ name }) => `${eventIds.get(name)}([${mermaidLabel(name)}])`);
  // A listener gets a box for each of its events: one shared box would show paths, and loops, that nobody took.
  const listenerIds = new Map<string, string>();
  const listenerId = (event: string, listener: string): string => {
    const key = JSON.stringify([event, listener]);
    if (!listenerIds.has(key)) {
      nodes.push(`l${listenerIds.size}[${mermaidLabel(listener)}]`);
      listenerIds.set(key, `l${listenerIds.size}`);
    }
    return listenerIds.get(key) as string;
  };

  const links = deliveries.map(({ event, listener, delivery, position = '?' }) => {
    const arrow = delivery === 'inline' ? `-->|"${position}"|` : `-.->|"${position}, ${delivery}"|`;
    return { from: eventIds.get(event), arrow, to: listenerId(event, listener) };
  });
  const subscribed = new Set(listenerIds.values());
  const looping = new Set<string | undefined>();
  for (const { event, listener, dispatched, loop } of causes) {
    const id = listenerId(event, listener);
    if (!subscribed.has(id)) links.push({ from: eventIds.get(event), arrow: '-->|"unsubscribed"|', to: id });
    subscribed.add(id);
    if (loop) looping.add(id);
    links.push({ from: id, arrow: loop ? '==>|"loop"|' : '-->', to: eventIds.get(dispatched) as string });
  }

  const red = links.flatMap(({ arrow, to }, index) => (arrow.startsWith('==>') || looping.has(to) ? index : []));
  const unheard = events.filter((event) => event.unheard).map(({ name }) => eventIds.get(name));
  return [
    'flowchart LR',
    ...nodes,
    ...links.map(({ from, arrow, to }) => `${from} ${arrow} ${to}`),
    ...(red.length > 0 ? [`linkStyle ${red.join(',')} stroke:#d33,stroke-width:3px`] : []),
    ...(unheard.length > 0 ? ['classDef unheard stroke-dasharray:4 4', `class ${unheard.join(',')} unheard`] : []),
  ].join('\n  ');
}
