import type { EventContext } from '../route/listener.js';

function randomId(): string {
  // Browsers offer `randomUUID` only on secure pages.
  return (
    crypto.randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16))
  );
}

/** What changes in it is private, so that a listener may log or freeze it. */
export class Context implements EventContext {
  readonly event: string;
  readonly attempt: number;
  #source: { readonly id: string } | undefined;
  #stopped = false;

  /** @param source Has the id, for a deferred listener: the dispatch's own context, or what was stored of it. */
  constructor(event: string, attempt: number, source?: { readonly id: string }) {
    this.event = event;
    this.attempt = attempt;
    this.#source = source;
  }

  static isStopped(context: Context): boolean {
    return context.#stopped;
  }

  // Made on first use: it costs more than the rest of a dispatch, and few listeners ask.
  get id(): string {
    this.#source ??= { id: randomId() };
    return this.#source.id;
  }

  // A getter, so that it can be destructured and costs nothing until then.
  get stopPropagation(): () => void {
    return () => {
      this.#stopped = true;
    };
  }

  toJSON(): object {
    return { event: this.event, id: this.id, attempt: this.attempt };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }
}
