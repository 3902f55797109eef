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
  readonly attempt: number;
  /** The index of the listener whose turn it is. */
  turn = -1;
  stopped = false;
  // Not #private, which would keep the engine from optimising the whole object away.
  private knownId: string | undefined;

  constructor(event: string, id?: string, attempt = 1) {
    this.event = event;
    this.attempt = attempt;
    this.knownId = id;
  }

  // Made on first use: it costs more than the rest of a dispatch, and few listeners ask.
  get id(): string {
    this.knownId ??= randomId();
    return this.knownId;
  }

  // A getter, so that it can be destructured and costs nothing until then.
  get stopPropagation(): () => void {
    return () => {
      this.stopped = true;
    };
  }
}
