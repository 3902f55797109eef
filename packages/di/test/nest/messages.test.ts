import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Controller, Inject, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, TcpContext, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { Dispatcher } from '@tidings/dispatcher';
import { lastValueFrom, mergeMap, timer } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { TidingsInterceptor } from '../../src/nest.js';
import { appOf, heard, QUIET, Session, serve } from './support.js';

/** Resolves with the events that listeners had heard by its end. */
async function handle(events, payload) {
  const from = heard.length;
  for (const event of ['later', 'now']) await events.dispatch(event, payload);
  await setTimeout(20);
  return heard.slice(from).map(({ event }) => event);
}

describe('a microservice', () => {
  let singletons = 0;

  @Controller()
  @UseInterceptors(TidingsInterceptor)
  class Singleton {
    constructor(@Inject(Dispatcher) private events: Dispatcher) {
      singletons++;
    }

    @MessagePattern('singleton') take(data) {
      return handle(this.events, data);
    }

    @MessagePattern('observable') stream(data) {
      return timer(1).pipe(mergeMap(() => handle(this.events, data)));
    }

    @MessagePattern('broken') async fail() {
      await handle(this.events, undefined);
      throw new Error('no');
    }
  }

  @Controller()
  @UseInterceptors(TidingsInterceptor)
  class Scoped {
    constructor(
      @Inject(Dispatcher) private events: Dispatcher,
      @Inject(Session) private session: Session,
    ) {}

    @MessagePattern('scoped') take() {
      return handle(this.events, this.session);
    }
  }

  async function connect() {
    const options = { host: '127.0.0.1', port: 0 };
    const module = appOf({ controllers: [Singleton, Scoped] });
    const app = await NestFactory.createMicroservice(module, { ...QUIET, transport: Transport.TCP, options });
    await app.listen();
    const { port } = app.unwrap().address();
    const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { ...options, port } });
    onTestFinished(() => Promise.all([client.close(), app.close()]).then(() => {}));
    return (pattern, data) => lastValueFrom(client.send(pattern, data));
  }

  it.each(['singleton', 'scoped', 'observable'])('makes each message of a %s handler a request', async (pattern) => {
    singletons = 0;
    const send = await connect();
    for (const data of ['A-1', 'A-2']) expect(await send(pattern, data)).toEqual(['now']);
    await vi.waitFor(() => expect(heard).toHaveLength(4));
    const requests = heard.map(({ session }) => session.request);
    expect(requests.map((request) => request.getData())).toEqual(['A-1', 'A-1', 'A-2', 'A-2']);
    expect(requests[0]).toMatchObject({ pattern, data: 'A-1', context: expect.any(TcpContext) });
    expect([new Set(heard.map(({ session }) => session)).size, singletons]).toEqual([2, 1]);
  });

  it("gives listeners a request-scoped handler's own instances, among concurrent messages", async () => {
    const send = await connect();
    await Promise.all([1, 1, 1].map((data) => send('scoped', data)));
    await vi.waitFor(() => expect(heard).toHaveLength(6));
    expect(heard.filter(({ session, payload }) => session !== payload)).toEqual([]);
  });

  it('runs afterResponse listeners when the handler fails', async () => {
    await expect((await connect())('broken', 1)).rejects.toMatchObject({ status: 'error' });
    await vi.waitFor(() => expect(heard.map(({ event }) => event)).toEqual(['now', 'later']));
  });
});

it("makes a gateway's message a request of its client, and shuts down while that is connected", async () => {
  @WebSocketGateway()
  @UseInterceptors(TidingsInterceptor)
  class Chat {
    constructor(@Inject(Dispatcher) private events: Dispatcher) {}

    @SubscribeMessage('say') say(client) {
      return handle(this.events, client);
    }
  }
  const useWs = (app) => app.useWebSocketAdapter(new WsAdapter(app));
  const { app, url } = await serve(appOf({ providers: [Chat] }), undefined, useWs);
  for (const _ of [1, 2]) {
    const socket = new WebSocket(url.replace('http', 'ws'));
    await once(socket, 'open');
    socket.send(JSON.stringify({ event: 'say' }));
    expect(String((await once(socket, 'message'))[0])).toBe('["now"]');
  }
  await app.close();
  expect(heard.map(({ session, payload }) => session.request === payload)).toEqual([true, true, true, true]);
  expect(new Set(heard.map(({ session }) => session)).size).toBe(2);
});

it('refuses to be built by hand without the dispatcher', () => {
  expect(() => new TidingsInterceptor()).toThrow(/without new/);
});
