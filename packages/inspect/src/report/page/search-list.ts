import { type Content, html } from './dom.js';
import { linkTo, type View } from './routes.js';

export interface Item {
  readonly id: string;
  readonly title: string;
  readonly summary: Content;
  /** All that a search finds it by. */
  readonly text: string;
}

interface Entry {
  readonly id: string;
  readonly text: string;
  readonly link: HTMLAnchorElement;
}

/** The side bar: links that a search narrows. It is one stop for Tab, and the arrow keys move within it. */
export class SearchList {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #entries: Entry[];
  readonly #status = html('p', { class: 'quiet', role: 'status' });
  /** The view that the links lead to. */
  #view: View | undefined;

  constructor(label: string, items: readonly Item[]) {
    this.#entries = items.map(({ id, title, summary, text }) => ({
      id,
      text: text.toLowerCase(),
      link: html('a', { tabindex: -1 }, html('strong', {}, title), ' ', html('span', { class: 'quiet' }, summary)),
    }));
    const search = `Search ${label.toLowerCase()}`;
    this.input = html('input', { type: 'search', placeholder: search, 'aria-label': search, 'aria-keyshortcuts': '/' });
    const links = html(
      'div',
      { class: 'links', tabindex: -1 },
      this.#entries.map(({ link }) => link),
    );
    this.element = html('nav', { class: 'list', 'aria-label': label }, this.input, this.#status, links);
    this.input.addEventListener('input', () => this.#filter());
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  choose(chosen: string | undefined, view: View): void {
    for (const { id, link } of this.#entries) {
      if (view !== this.#view) link.href = linkTo(view, id);
      link.ariaCurrent = id === chosen ? 'true' : null;
    }
    this.#view = view;
    this.#moveTabStop()?.scrollIntoView({ block: 'nearest' });
  }

  get #shown(): HTMLAnchorElement[] {
    return this.#entries.flatMap(({ link }) => (link.hidden ? [] : link));
  }

  #filter(): void {
    const words = this.input.value
      .toLowerCase()
      .split(/[\s*]+/)
      .filter(Boolean);
    for (const { text, link } of this.#entries) link.hidden = !words.every((word) => text.includes(word));
    const found = this.#shown.length;
    const result = found === 0 ? 'Nothing matches.' : `${found} of ${this.#entries.length}`;
    this.#status.textContent = words.length === 0 ? '' : result;
    this.#moveTabStop();
  }

  #moveTabStop(): HTMLAnchorElement | undefined {
    const shown = this.#shown;
    const stop = shown.find(({ ariaCurrent }) => ariaCurrent) ?? shown[0];
    this.element.querySelector('a[tabindex="0"]')?.setAttribute('tabindex', '-1');
    stop?.setAttribute('tabindex', '0');
    return stop;
  }

  #onKey(event: KeyboardEvent): void {
    const shown = this.#shown;
    const at = shown.indexOf(event.target as HTMLAnchorElement);
    if (event.key === 'Enter' && event.target === this.input) shown[0]?.click();
    else if (event.key === 'ArrowDown') shown[at + 1]?.focus();
    else if (event.key === 'ArrowUp') (shown[at - 1] ?? this.input).focus();
    else return;
    event.preventDefault();
  }
}
