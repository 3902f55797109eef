import { Dispatcher } from 'tidings';
import { expect, it, onTestFinished } from 'vitest';
import { App, coded, eventually } from './app.js';
import type { Place } from './place.js';

abstract class DomainEvent {}

class Sealed extends DomainEvent {
  static readonly eventName = 'sealed';
  readonly #secret: string;
  constructor(secret: string) {
    super();
    this.#secret = secret;
  }
  get secret() {
    return this.#secret;
  }
}

export function eventClasses(place: () => Place) {
  async function open(target, schema, { definitions = undefined, ...options } = {}) {
    const app = new App({ definitions });
    const heard = [];
    app.on(target, (event) => heard.push(event instanceof Sealed ? event.secret : event), {
      name: 'audit',
      delivery: 'durable',
      retry: { attempts: 1 },
    });
    await app.open(place(), { schema, ...options });
    onTestFinished(() => app.outbox.close());
    return { app, heard, events: app.events, outbox: app.outbox };
  }

  it("upgrades a subclass's fields, and only then gives them their class", async () => {
    class Before extends DomainEvent {
      static readonly eventName = 'order.placed';
      id = 'A-1';
    }
    class After extends DomainEvent {
      static readonly eventName = 'order.placed';
      static readonly version = 2;
      static readonly upgrades = { 1: ({ id }) => ({ orderId: id }) };
      orderId = 'new';
    }
    const old = await open(DomainEvent, 'class_versions', { definitions: [Before] });
    await old.events.dispatch(new Before());
    await old.outbox.close();
    const { events, outbox, heard } = await open(DomainEvent, 'class_versions', { definitions: [After] });
    await events.dispatch(new After());
    await outbox.work({ concurrency: 1 });
    await eventually(() => expect(heard.map(({ orderId }) => orderId).sort()).toEqual(['A-1', 'new']));
    expect(heard).toEqual([expect.any(After), expect.any(After)]);
  });

  it('fails a job that reads a #private field, unless the codec has its class', async () => {
    const bare = await open(Sealed, 'class_private');
    await bare.events.dispatch(new Sealed('lost'));
    await bare.outbox.work();
    await eventually(async () => expect(await bare.outbox.failed()).toHaveLength(1));
    expect(bare.app.takeErrors()).toEqual([expect.any(TypeError)]);
    await bare.outbox.close();

    const codec = { Sealed: { type: Sealed, encode: ({ secret }) => secret, decode: (secret) => new Sealed(secret) } };
    const { events, outbox, heard } = await open(Sealed, 'class_private', { codec });
    await events.dispatch(new Sealed('kept'));
    await outbox.work();
    await eventually(() => expect(heard).toEqual(['kept']));
  });

  it('refuses a class that a rename would strand, or that a worker would not know', async () => {
    class Nameless extends Sealed {}
    const { events, outbox } = await open([DomainEvent, Nameless], 'class_refusals');
    await expect(events.dispatch(new Nameless(''))).rejects.toThrow(/static eventName of its own/);
    void events.waitFor(Sealed);
    const unknown = events.dispatch(new Sealed(''));
    await expect(unknown).rejects.toEqual(coded('TIDINGS_UNSTORABLE_PAYLOAD'));
    await expect(unknown).rejects.toThrow(/a worker would not know its class/);
    expect(await outbox.waiting()).toEqual([]);
  });

  it('tells of the jobs whose class another build does not know', async () => {
    const { events, outbox } = await open('**', 'class_unknown', { definitions: [Sealed] });
    await events.dispatch(new Sealed(''));
    const next = new Dispatcher();
    next.on('**', () => {}, { name: 'audit', delivery: 'durable' });
    expect([await outbox.unservable(), await outbox.unservable(next)]).toMatchObject([
      [],
      [{ event: 'sealed', message: expect.stringContaining('knows no event class') }],
    ]);
  });
}
