import { Inject, Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { Dispatcher } from '@tidings/dispatcher';
import { Outbox } from 'tidings/outbox';
import { fakeOutbox } from 'tidings/testing';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { serverPlace } from '../../../outbox/test/contract/place.js';
import { currentRequest, On, TidingsOutboxModule, withRequest } from '../../src/nest.js';
import { appOf, heard, moduleOf, Session, start } from './support.js';

@Injectable()
class Mail {
  constructor(@Inject(Session) private session: Session) {}

  @On('placed', { delivery: 'durable', name: 'mail' }) send(payload, { event }) {
    heard.push({ event, payload, session: this.session });
  }
}

const appWith = (useFactory, providers = []) =>
  appOf({ imports: [TidingsOutboxModule.forRootAsync({ useFactory })], providers: [Mail, ...providers] });

describe.runIf(process.env.DATABASE_URL)('on PostgreSQL', () => {
  let place: Awaited<ReturnType<typeof serverPlace>>;
  beforeAll(async () => {
    place = await serverPlace();
  });
  afterAll(() => place.remove());

  it('is open for the first onModuleInit, works after the last, and closes before any pool', async () => {
    const seen = {};
    @Injectable()
    class Seeder {
      constructor(
        @Inject(Dispatcher) private events: Dispatcher,
        @Inject(Outbox) private outbox: Outbox,
      ) {}

      async onModuleInit() {
        await this.outbox.transaction(() => this.events.dispatch('placed', 'seed'));
        seen.atInit = await this.outbox.waiting();
      }

      async onApplicationShutdown() {
        seen.atShutdown = await this.outbox.waiting().catch(({ code }) => code);
      }
    }
    const seeds = { global: true, module: class Seeds {}, providers: [Seeder] };
    const { app } = await start(moduleOf({ imports: [seeds, appWith(() => ({ ...place.options, work: true }))] }));
    await vi.waitFor(() => expect(heard).toMatchObject([{ payload: 'seed' }]), 10_000);
    await app.close();
    expect(seen).toMatchObject({ atInit: [{ listener: 'mail', attempts: 0 }], atShutdown: 'TIDINGS_OUTBOX_CLOSED' });
  });

  it("only stores without work, and carries a request's tenant to another application's worker", async () => {
    const options = {
      ...place.options,
      capture: () => currentRequest().tenant,
      restore: (tenant, run) => withRequest({ tenant }, run),
    };
    const { app, events } = await start(appWith(() => options));
    await withRequest({ tenant: 'north', secret: 1 }, () => events.dispatch('placed'));
    await expect(app.get(Outbox).work({ only: ['mial'] })).rejects.toThrow(/mial/);
    expect([await app.get(Outbox).waiting(), heard]).toMatchObject([[{ listener: 'mail' }], []]);

    await start(appWith(async () => ({ ...options, work: { only: ['mail'] } })));
    await vi.waitFor(() => expect(heard.map(({ session }) => session.request)).toEqual([{ tenant: 'north' }]), 10_000);
  });

  it('still refuses a dispatch from a factory that waits for the outbox', async () => {
    const early = { provide: 'early', inject: [Dispatcher, Outbox], useFactory: (events) => events.dispatch('placed') };
    await expect(start(appWith(() => ({ ...place.options, schema: 'early' }), [early]))).rejects.toThrow(
      /onModuleInit/,
    );
  });
});

it('is replaced by fakeOutbox in one line, and its factory is not called', async () => {
  const testing = await Test.createTestingModule({ imports: [appWith(() => expect.unreachable())] })
    .overrideProvider(Outbox)
    .useFactory({ inject: [Dispatcher], factory: fakeOutbox })
    .compile();
  await testing.init();
  await testing.get(Dispatcher).dispatch('placed', 'A-1');
  await testing.get(Outbox).run();
  await testing.close();
  expect(heard).toMatchObject([{ payload: 'A-1' }]);
});

it.each([
  ['no options', () => appWith(() => {}), /must return the options/],
  ['a wrong work', () => appWith(() => ({ directory: 'x', work: 'true' })), /Option work/],
  ['an unknown option', () => appWith(() => ({ directory: 'x', wrok: true })), /wrok/],
  ['work beside the factory', () => TidingsOutboxModule.forRootAsync({ useFactory() {}, work: true }), /work/],
  ['Outbox as a provider', () => appOf({ providers: [Outbox] }), /import TidingsOutboxModule/],
])('refuses %s', async (_, module, message) => {
  await expect((async () => start(module()))()).rejects.toThrow(message);
});
