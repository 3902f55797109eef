import { Dispatcher, type DispatcherOptions, type Listener } from 'tidings';
import { type Outbox, type OutboxOptions, openOutbox } from 'tidings/outbox';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import type { Place } from './place.js';

type Options = Omit<OutboxOptions<never>, 'pool' | 'directory' | 'capture'> & { capture?: () => unknown };

export function signal<Value = void>() {
  let resolve!: (value: Value) => void;
  const promise = new Promise<Value>((settle) => {
    resolve = settle;
  });
  return Object.assign(promise, { resolve });
}

/** For what only the database can tell. */
export const eventually = <Value>(check: () => Value | Promise<Value>) =>
  vi.waitFor(check, { timeout: 20_000, interval: 20 });

export const coded = (code: string) => expect.objectContaining({ code });

export class App {
  readonly errors: { error: unknown; event: string; listener: string }[] = [];
  readonly events: Dispatcher;
  outbox!: Outbox;
  readonly #subscriptions: (() => void)[] = [];

  constructor(options: DispatcherOptions = {}) {
    this.events = new Dispatcher({ onError: (error, site) => this.errors.push({ error, ...site }), ...options });
  }

  async open(place: Pick<Place, 'options'>, options: Options = {}) {
    this.outbox = await openOutbox(this.events, { ...place.options, ...options } as OutboxOptions);
    return this;
  }

  on(event: string, listener: Listener, options: Parameters<Dispatcher['on']>[2] = {}) {
    const unsubscribe = this.events.on(event, listener, options);
    this.#subscriptions.push(unsubscribe);
    return unsubscribe;
  }

  /** Listens to the event of its own name. */
  durable(name: string, listener: Listener = () => {}, options = {}) {
    return this.on(name, listener, { name, delivery: 'durable', ...options });
  }

  takeErrors() {
    return this.errors.splice(0).map(({ error }) => error);
  }

  async waitingEvents() {
    return (await this.outbox.waiting()).map(({ event }) => event).sort();
  }

  unsubscribeAll() {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
  }
}

/** One outbox for a whole suite, as PGlite is slow to open. A test must take the errors that it expects. */
export function sharedApp(place: () => Place, options: Options & { schema: string }, dispatcher?: DispatcherOptions) {
  const app = new App(dispatcher);
  beforeAll(() => app.open(place(), options).then(() => {}));
  afterEach(async () => {
    await app.events.drain();
    app.unsubscribeAll();
    await app.outbox.query(`DELETE FROM ${options.schema}.job`);
    expect(app.takeErrors()).toEqual([]);
  });
  afterAll(() => app.outbox.close());
  return app;
}
