import type { Problem } from '../model.js';
import { type Content, html } from './dom.js';
import { eventLink, model } from './system.js';
import { count, heading, quiet } from './wording.js';

export function problemsView(): Content {
  const { problems, events } = model;
  if (problems.length === 0)
    return [heading('No problems'), quiet(`The check has found nothing in ${count(events.length, 'event')}.`)];
  return [
    heading(count(problems.length, 'problem')),
    quiet('These make ', html('code', {}, 'tidings check'), ' fail.'),
    html('ul', { class: 'problems' }, problems.map(problemRow)),
  ];
}

function problemRow({ kind, message, event, location }: Problem): HTMLElement {
  const details = quiet(
    html('code', {}, kind),
    event && [' · ', eventLink(event)],
    location && [' · ', html('code', {}, location)],
  );
  return html('li', { class: 'notice' }, html('p', {}, message), details);
}
