import type { EventModel, Field, ListenerModel } from '../model.js';
import { type Content, html } from './dom.js';
import { linkTo } from './routes.js';
import type { Item } from './search-list.js';
import { eventLink, listenerLink, model } from './system.js';
import { count, deliveryBadge, heading, quiet } from './wording.js';

export function eventItem({ name, description, className, fields, listeners }: EventModel): Item {
  const ofListeners = listeners.flatMap((listener) => [listener.name, listener.className, listener.delivery]);
  return {
    id: name,
    title: name,
    summary: listeners.length > 0 ? count(listeners.length, 'listener') : '⚠ no listener',
    text: [name, description, className, ...fields.map(({ path }) => path), ...ofListeners].join(' '),
  };
}

export function eventView(event: EventModel, chosenListener: string | undefined): Content {
  const { name, description, version, className } = event;
  const problems = model.problems.filter((problem) => problem.event === name);
  const facts = [`Version ${version}`, className && `class ${className}`].filter(Boolean).join(' · ');
  return [
    heading(name),
    quiet(facts, ' · ', html('a', { href: linkTo('flow', name) }, 'See its flow')),
    description && html('p', { class: 'description' }, description),
    problems.map(({ message }) => html('p', { class: 'notice' }, `⚠ ${message}`)),
    html('h2', {}, event.ordered ? 'Listeners, in running order' : 'Listeners, whose order is contradictory'),
    event.listeners.length === 0
      ? quiet('None.')
      : html(
          'ol',
          { class: 'listeners' },
          event.listeners.map((listener) => listenerRow(name, listener, listener.id === chosenListener)),
        ),
    event.listeners.some(({ delivery }) => delivery !== 'inline') &&
      html('p', { class: 'quiet footnote' }, 'A listener that is not inline takes its turn here, and runs later.'),
    html('h2', {}, 'Payload'),
    event.fields.length > 0 && fieldTable(event.fields),
    event.payloadNote && quiet(event.payloadNote),
    html('h2', {}, 'Seen to be dispatched by'),
    dispatchers(event),
  ];
}

function listenerRow(event: string, listener: ListenerModel, isChosen: boolean): HTMLElement {
  const { name, id, className, delivery, options, location, dispatches } = listener;
  const effects = dispatches.map(({ event, isLoop }, index) => [
    index > 0 && ', ',
    eventLink(event),
    isLoop && html('span', { class: 'loop' }, ' ↻ loop'),
  ]);
  const details = [className && `class ${className}`, ...options].filter(Boolean).join(' · ');
  return html(
    'li',
    { 'aria-current': isChosen && 'true', tabindex: isChosen && -1 },
    html(
      'div',
      { class: 'line' },
      html('a', { href: linkTo('events', event, id) }, name),
      ' ',
      deliveryBadge(delivery),
      ' ',
      location && html('code', { class: 'quiet' }, location),
    ),
    details && quiet(details),
    effects.length > 0 && quiet('Dispatches ', effects),
  );
}

function fieldTable(fields: readonly Field[]): HTMLElement {
  const isDescribed = fields.some(({ description }) => description);
  const titles = ['Field', 'Type', ...(isDescribed ? ['Description'] : [])];
  const rows = fields.map(({ path, type, isOptional, description }) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, html('code', {}, path)),
      html('td', {}, type, isOptional && html('span', { class: 'quiet' }, ', optional')),
      isDescribed && html('td', {}, description),
    ),
  );
  const head = html(
    'thead',
    {},
    html(
      'tr',
      {},
      titles.map((title) => html('th', { scope: 'col' }, title)),
    ),
  );
  return html('table', {}, head, html('tbody', {}, rows));
}

function dispatchers({ causes, origins }: EventModel): HTMLElement {
  if (!model.timeline)
    return quiet('Only a trace can tell. ', html('a', { href: linkTo('timeline') }, 'See how to get one.'));
  if (causes.length + origins.length === 0) return quiet('Nobody, so far.');
  return html(
    'ul',
    { class: 'dispatchers' },
    origins.map((origin) => html('li', {}, html('code', {}, origin))),
    causes.map(({ event, listener }) =>
      html('li', {}, listenerLink(event, listener), ', a listener of ', eventLink(event)),
    ),
  );
}
