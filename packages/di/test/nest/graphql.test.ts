import { setTimeout } from 'node:timers/promises';
import { ApolloDriver } from '@nestjs/apollo';
import { Inject, Injectable, Scope } from '@nestjs/common';
import { Context, GraphQLModule, Mutation, ResolveField, Resolver } from '@nestjs/graphql';
import { Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { appOf, heard, Session, serve } from './support.js';

@Resolver()
class Singleton {
  constructor(@Inject(Dispatcher) private events: Dispatcher) {}

  @Mutation('ping') async ping(@Context() context) {
    await setTimeout(10);
    for (const event of ['now', 'later']) await this.events.dispatch(event, context);
    return true;
  }
}

@Resolver('Order')
class Scoped {
  constructor(
    @Inject(Dispatcher) private events: Dispatcher,
    @Inject(Session) private session: Session,
  ) {}

  @Mutation('buy') async buy() {
    await this.events.dispatch('now', this.session);
    return { user: this.session.request.user };
  }

  @ResolveField('receipt') async receipt() {
    await this.events.dispatch('now', this.session);
    return 'sent';
  }
}

@Injectable({ scope: Scope.REQUEST })
class ScopedMiddleware {
  use(_request, _response, next) {
    next();
  }
}

describe.each([
  ['no middleware', []],
  ['request-scoped middleware', [ScopedMiddleware]],
])('with %s', (_, middleware) => {
  async function ask(body) {
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      typeDefs: 'type Query { x: ID } type Order { user: ID, receipt: ID } type Mutation { ping: Boolean, buy: Order }',
      playground: false,
      allowBatchedHttpRequests: true,
      context: ({ req }) => ({ req, user: 'ada' }),
    });
    class App {
      configure(consumer) {
        consumer.apply(...middleware).forRoutes('graphql');
      }
    }
    const { url } = await serve(appOf({ imports: [graphql], providers: [Singleton, Scoped] }, App));
    const headers = { 'content-type': 'application/json' };
    return (await fetch(`${url}/graphql`, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  }

  it("a listener has the instances of a resolver and a field's resolver", async () => {
    await ask({ query: 'mutation { buy { receipt } }' });
    expect(heard.map(({ session, payload }) => session === payload)).toEqual([true, true]);
  });

  it("a singleton's dispatch gets the context, and leaves it to later resolvers as it was", async () => {
    expect(await ask({ query: 'mutation { ping buy { user } }' })).toEqual({
      data: { ping: true, buy: { user: 'ada' } },
    });
    await vi.waitFor(() => expect(heard.map(({ event }) => event)).toEqual(['now', 'now', 'later']));
    expect(heard[0].session.request).toBe(heard[0].payload);
    expect(new Set(heard.map(({ session }) => session))).toEqual(new Set([heard[1].payload]));
  });

  // With such middleware, Nest gives the whole batch one set of instances.
  it.runIf(middleware.length === 0)('each operation of a batch has its own context', async () => {
    await ask(Array(2).fill({ query: 'mutation { ping }' }));
    await vi.waitFor(() => expect(heard).toHaveLength(4));
    expect(heard.map(({ session, payload }) => session.request === payload)).toEqual([true, true, true, true]);
    expect(heard[0].payload).not.toBe(heard[1].payload);
  });
});
