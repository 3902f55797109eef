import type { EventContext } from '../route/listener.js';

function randomId(): string {
  // Browsers offer `randomUUID` only on secure pages.
  return (
    crypto.randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16))
  );
}

export class Context implements EventContext {
  readonly event: string;
  #id: string | undefined;
  #stopped = false;

  constructor(event: string, id?: string) {
    this.event = event;
    this.#id = id;
  }

  static isStopped(context: Context): boolean {
    return context.#stopped;
  }

  // Made on first use: it costs more than the rest of a dispatch, and few listeners ask.
  get id(): string {
    this.#id ??= randomId();
    return this.#id;
  }

  get attempt(): number {
    return 1;
  }

  // A getter, so that it can be destructured and costs nothing until then.
  get stopPropagation(): () => void {
    return () => {
      this.#stopped = true;
    };
  }
}
