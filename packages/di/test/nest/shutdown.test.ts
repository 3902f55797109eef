import { setTimeout } from 'node:timers/promises';
import { Controller, Get, Inject, Injectable } from '@nestjs/common';
import { Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { On, TidingsModule } from '../../src/nest.js';
import { moduleOf, PLATFORMS, serve, start } from './support.js';

describe.each(PLATFORMS)('on %s', (_name, adapter) => {
  it.each([
    ['first', false],
    ['last', false],
    ['first', true],
    ['last', true],
  ])(
    "a request in flight has its listeners run before a pool closes (imported %s, the pool's module global: %s)",
    async (place, global) => {
      const steps = [];
      @Injectable()
      class Pool {
        onApplicationShutdown() {
          steps.push('pool closed');
        }
      }
      @Controller()
      class Shop {
        constructor(@Inject(Dispatcher) private events: Dispatcher) {}

        @Get() async buy() {
          steps.push('request');
          await setTimeout(100);
          await this.events.dispatch('placed');
          return 'placed';
        }

        @On('placed', { delivery: 'afterResponse' }) async mail() {
          await setTimeout(50);
          steps.push('mailed');
        }
      }
      const onError = vi.fn();
      const imports = [TidingsModule.forRoot({ onError }), { module: class Pools {}, global, providers: [Pool] }];
      const module = moduleOf({ imports: place === 'first' ? imports : imports.reverse(), controllers: [Shop] });
      const { app, url } = await serve(module, adapter());
      const answer = fetch(url).then((response) => response.text());
      await vi.waitFor(() => expect(steps).toEqual(['request']), { interval: 5 });
      await app.close();
      expect([await answer, steps, onError.mock.calls]).toEqual(['placed', ['request', 'mailed', 'pool closed'], []]);
      await expect(fetch(url)).rejects.toThrow();
    },
  );
});

it('ends a recurring chain, and waits for what a shutdown hook dispatches', async () => {
  const steps = [];
  @Injectable()
  class Poller {
    constructor(@Inject(Dispatcher) private events: Dispatcher) {}

    @On('tick', { delivery: 'background', recurring: true }) async poll() {
      await setTimeout(5);
      await this.events.dispatch('tick');
    }

    @On('stopped', { delivery: 'background' }) async note() {
      await setTimeout(20);
      steps.push('noted');
    }

    onApplicationShutdown() {
      return this.events.dispatch('stopped');
    }
  }
  const onError = vi.fn();
  const { app, events } = await start(moduleOf({ imports: [TidingsModule.forRoot({ onError })], providers: [Poller] }));
  await events.dispatch('tick');
  await app.close();
  expect([steps, onError.mock.calls]).toEqual([['noted'], []]);
});
