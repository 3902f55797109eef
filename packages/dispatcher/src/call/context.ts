import type { EventContext, EventMetadata } from '../route/listener.js';

/** Where a context gets its id and its metadata: from a dispatch, from another context, or from a stored job. */
export interface ContextSource extends EventMetadata {
  readonly id: string;
  /** With which a store tells a durable listener to stop. */
  readonly storeSignal?: AbortSignal | undefined;
}

export function randomId(): string {
  // Browsers offer `randomUUID` only on secure pages.
  return (
    crypto.randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16))
  );
}

/** The three fields, or nothing where there is no metadata. */
export function metadataOf({ occurredAt, causationId, correlationId }: EventMetadata): EventMetadata | undefined {
  return correlationId === undefined ? undefined : { occurredAt, causationId, correlationId };
}

/** Kept apart, since few contexts have one. If all shared one signal, what listens to it would pile up. */
const idleSignals = new WeakMap<Context, AbortSignal>();

/** What changes in it is private, so that a listener may log or freeze it. */
export class Context implements EventContext {
  readonly event: string;
  readonly attempt: number;
  #source: ContextSource | undefined;
  #stopped = false;

  constructor(event: string, attempt: number, source?: ContextSource) {
    this.event = event;
    this.attempt = attempt;
    this.#source = source;
  }

  static isStopped(context: Context): boolean {
    return context.#stopped;
  }

  static storeSignalOf(context: EventContext): AbortSignal | undefined {
    return #source in context ? context.#source?.storeSignal : undefined;
  }

  // Made on first use: it costs more than the rest of a dispatch, and few listeners ask.
  get id(): string {
    this.#source ??= { id: randomId() };
    return this.#source.id;
  }

  // A copy, so that no listener can change it for the next.
  get occurredAt(): Date | undefined {
    const time = this.#source?.occurredAt;
    return time && new Date(time);
  }

  get causationId(): string | undefined {
    return this.#source?.causationId;
  }

  get correlationId(): string | undefined {
    return this.#source?.correlationId;
  }

  // With no timeout, only a store aborts it.
  get signal(): AbortSignal {
    if (this.#source?.storeSignal) return this.#source.storeSignal;
    if (!idleSignals.has(this)) idleSignals.set(this, new AbortController().signal);
    return idleSignals.get(this) as AbortSignal;
  }

  // A getter, so that it can be destructured and costs nothing until then.
  get stopPropagation(): () => void {
    return () => {
      this.#stopped = true;
    };
  }

  toJSON(): object {
    return { event: this.event, id: this.id, attempt: this.attempt, ...metadataOf(this) };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }
}
