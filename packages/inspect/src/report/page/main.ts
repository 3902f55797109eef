import { type Content, html } from './dom.js';
import { eventItem, eventView } from './event-view.js';
import { flowView } from './flow-view.js';
import { fitsWhole } from './neighbourhood.js';
import { problemsView } from './problems-view.js';
import { currentRoute, linkTo, type Route, VIEWS, type View } from './routes.js';
import { SearchList } from './search-list.js';
import { eventsByName, model } from './system.js';
import { emptyTimelineView, waterfallItem, waterfallView } from './timeline-view.js';
import { heading, quiet } from './wording.js';

/** What a route shows. */
interface Screen {
  readonly content: Content;
  readonly list?: SearchList;
  readonly chosen?: string | undefined;
}

const waterfalls = model.timeline?.waterfalls ?? [];
const TABS: Record<View, { readonly title: string; readonly amount?: number }> = {
  events: { title: 'Events', amount: model.events.length },
  flow: { title: 'Flow' },
  timeline: { title: 'Timeline', amount: waterfalls.length },
  problems: { title: 'Problems', amount: model.problems.length },
};

const eventList = new SearchList('Events', model.events.map(eventItem));
let waterfallList: SearchList | undefined;
let screen: Screen | undefined;
/** It stays chosen when the reader goes from its page to the flow and back. */
let lastEvent: string | undefined;

const tabs = new Map(
  VIEWS.map((view) => {
    const { title, amount } = TABS[view];
    return [
      view,
      html('a', {}, title, !!amount && [' ', html('span', { class: `amount ${view}` }, amount.toLocaleString('en'))]),
    ];
  }),
);
const side = html('div', { class: 'side' });
const main = html('main');

function screenOf({ view, subject, listener }: Route): Screen {
  if (view === 'problems') return { content: problemsView() };
  if (view === 'timeline') return timelineScreen(subject);
  if (model.events.length === 0) return { content: heading('No events are known') };
  const event = subject === undefined ? model.events[0] : eventsByName.get(subject);
  if (!event)
    return { list: eventList, content: [heading('No such event'), quiet(`This page knows none named ${subject}.`)] };
  if (view === 'events') return { list: eventList, chosen: event.name, content: eventView(event, listener) };
  const centre = subject === undefined && fitsWhole ? undefined : event;
  return { list: eventList, chosen: centre?.name, content: flowView(centre) };
}

function timelineScreen(subject: string | undefined): Screen {
  if (waterfalls.length === 0) return { content: emptyTimelineView() };
  waterfallList ??= new SearchList('Dispatches', waterfalls.map(waterfallItem));
  const chosen = subject === undefined ? waterfalls[0] : waterfalls.find(({ id }) => id === subject);
  const content = chosen
    ? waterfallView(chosen)
    : [heading('No such dispatch'), quiet('The trace no longer holds it.')];
  return { list: waterfallList, chosen: chosen?.id, content };
}

function show(): void {
  const route = currentRoute();
  const { view, subject } = route;
  const before = screen;
  screen = screenOf(route);
  const { list, chosen, content } = screen;
  if (list === eventList) lastEvent = subject && chosen;

  for (const [name, tab] of tabs) {
    tab.href = linkTo(name, name !== view && (name === 'events' || name === 'flow') ? lastEvent : undefined);
    tab.ariaCurrent = name === view ? 'page' : null;
  }
  // A narrow screen has room for the list or for what it has chosen.
  const showsContent = subject !== undefined || (view === 'flow' && fitsWhole);
  document.body.classList.toggle('no-list', !list);
  document.body.classList.toggle('at-list', list !== undefined && !showsContent);
  if (list !== before?.list) side.replaceChildren(list?.element ?? '');
  list?.choose(chosen, view);
  const back = list && subject !== undefined && html('a', { class: 'back', href: linkTo(view) }, '‹ All');
  main.replaceChildren(html('article', { class: view }, back, content));
  document.title = `${main.querySelector('h1')?.textContent} · Tidings`;

  main.querySelector('.box.chosen')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  main.scrollTo(0, 0);
  const target = main.querySelector<HTMLElement>('li[aria-current]');
  // The focus stays on a tab or in the list, unless that has gone from the screen.
  const hasFocus = document.activeElement !== document.body && document.activeElement?.getClientRects().length;
  if (target) target.focus();
  else if (before && !hasFocus) main.querySelector('h1')?.focus({ preventScroll: true });
}

document.body.replaceChildren(
  html(
    'header',
    {},
    html('strong', { class: 'brand' }, 'Tidings'),
    html('nav', { 'aria-label': 'Views' }, [...tabs.values()]),
    html(
      'span',
      { class: 'written quiet' },
      `Written ${new Date(model.writtenAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' })}`,
    ),
  ),
  side,
  main,
);
addEventListener('hashchange', show);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target instanceof HTMLInputElement || !screen?.list) return;
  event.preventDefault();
  screen.list.input.select();
  screen.list.input.focus();
});
show();
