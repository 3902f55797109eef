import { AsyncLocalStorage } from 'node:async_hooks';
import { Controller, Get, Inject, Injectable, Scope } from '@nestjs/common';
import { APP_GUARD, ContextIdFactory, REQUEST } from '@nestjs/core';
import { Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { On, withRequest } from '../../src/nest.js';
import { appOf, heard, PLATFORMS, Session, serve, start } from './support.js';

const as = (user) => ({ headers: { 'x-user': user } });

@Controller()
class Shop {
  constructor(
    @Inject(Dispatcher) private events: Dispatcher,
    @Inject(Session) private session: Session,
  ) {}

  @Get() async buy() {
    await this.events.dispatch('now', this.session);
  }
}

/** Nest's recipe for tenants: one tree of durable providers for each. */
function useTenantStrategy() {
  const trees = new Map();
  ContextIdFactory.apply({
    attach(contextId, request) {
      const tenant = request.headers['x-user'];
      trees.set(tenant, trees.get(tenant) ?? ContextIdFactory.create());
      return { resolve: ({ isTreeDurable }) => (isTreeDurable ? trees.get(tenant) : contextId), payload: { tenant } };
    },
  });
  onTestFinished(() => ContextIdFactory.apply(undefined));
}

describe.each(PLATFORMS)('on %s', (_name, adapter) => {
  it.each(['main', 'a module'])(
    'a dispatch from middleware of %s is in the same request as the handler',
    async (where) => {
      const dispatching = (events) => (_request, _response, next) => events.dispatch('now').then(() => next());
      class App {
        constructor(@Inject(Dispatcher) private events: Dispatcher) {}

        configure(consumer) {
          if (where === 'a module') consumer.apply(dispatching(this.events)).forRoutes(Shop);
        }
      }
      const prepare = (app) => where === 'main' && app.use(dispatching(app.get(Dispatcher)));
      const { url } = await serve(appOf({ controllers: [Shop] }, App), adapter(), prepare);
      for (const user of ['ada', 'bob']) await fetch(url, as(user));
      expect(heard.map(({ session }) => session.request.headers['x-user'])).toEqual(['ada', 'ada', 'bob', 'bob']);
      for (const index of [0, 1]) expect(heard[index].session).toBe(heard[1].payload);
    },
  );

  it("a handler is back in its request after middleware has lost it, also behind the root module's async guard", async () => {
    let inFirstRequest: ((next) => void) | undefined;
    class App {
      configure(consumer) {
        const pooled = (_request, _response, next) => {
          inFirstRequest ??= AsyncLocalStorage.snapshot();
          inFirstRequest(next);
        };
        consumer.apply(pooled).forRoutes(Shop);
      }
    }
    const providers = [{ provide: APP_GUARD, useValue: { canActivate: async () => true } }];
    const { url } = await serve(appOf({ controllers: [Shop], providers }, App), adapter());
    for (const user of ['ada', 'bob', 'cy']) await fetch(url, as(user));
    expect(heard.map(({ session, payload }) => session === payload)).toEqual([true, true, true]);
  });

  it("a listener's REQUEST has what the context strategy attaches, also if the controller is a singleton", async () => {
    useTenantStrategy();
    @Controller()
    class Singleton {
      constructor(@Inject(Dispatcher) private events: Dispatcher) {}

      @Get() async buy() {
        for (const event of ['now', 'later']) await this.events.dispatch(event);
      }
    }
    const { url } = await serve(appOf({ controllers: [Singleton] }), adapter());
    await fetch(url, as('ada'));
    await vi.waitFor(() => expect(heard).toHaveLength(2));
    expect(heard[0].session.request.tenant).toBe('ada');
    expect(heard[1].session).toBe(heard[0].session);
  });
});

describe('withRequest', () => {
  it.each([Object.freeze({ tenant: 'north' }), 'north'])(
    'gives listeners one set of instances, and %j as REQUEST',
    async (value) => {
      const { events } = await start(appOf());
      const twice = () => Promise.all([events.dispatch('now'), events.dispatch('now')]).then(() => 'result');
      expect([await withRequest(value, twice), await withRequest(value, twice)]).toEqual(['result', 'result']);
      await twice();
      expect(heard.map(({ session }) => heard.findIndex((first) => first.session === session))).toEqual([
        0, 0, 2, 2, 4, 5,
      ]);
      expect(heard.map(({ session }) => session.request)).toEqual([...Array(4).fill(value), undefined, undefined]);
      expect(heard[0].session.request).toBe(value);
    },
  );

  it("follows the context strategy to a tenant's durable providers", async () => {
    useTenantStrategy();
    const ledgers = [];
    @Injectable({ scope: Scope.REQUEST, durable: true })
    class Ledger {
      constructor(@Inject(REQUEST) readonly request) {}

      @On('paid') note() {
        ledgers.push(this);
      }
    }
    const { events } = await start(appOf({ providers: [Ledger] }));
    for (const user of ['ada', 'bob', 'ada']) await withRequest(Object.freeze(as(user)), () => events.dispatch('paid'));
    expect(ledgers.map(({ request }) => request.tenant)).toEqual(['ada', 'bob', 'ada']);
    expect(ledgers[2]).toBe(ledgers[0]);
    await withRequest(as('ada'), () => events.dispatch('now'));
    expect(heard[0].session.request).toEqual({ ...as('ada'), tenant: 'ada' });
  });

  it('refuses a call without work', () => {
    expect(() => withRequest(() => {})).toThrow(/takes the request, and a function/);
  });
});
