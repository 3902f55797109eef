import type { EventModel, Model } from '../model.js';
import { html } from './dom.js';
import { linkTo } from './routes.js';

export const model: Model = JSON.parse(document.getElementById('model')?.textContent ?? '');

export const eventsByName: ReadonlyMap<string, EventModel> = new Map(model.events.map((event) => [event.name, event]));

/** Plain text, if a filter has left the event out. */
export function eventLink(name: string): HTMLElement {
  return eventsByName.has(name) ? html('a', { href: linkTo('events', name) }, name) : html('span', {}, name);
}

/** Plain text, if it is no longer subscribed. */
export function listenerLink(event: string, name: string): HTMLElement {
  const listener = eventsByName.get(event)?.listeners.find((known) => known.name === name);
  return listener ? html('a', { href: linkTo('events', event, listener.id) }, name) : html('span', {}, name);
}
