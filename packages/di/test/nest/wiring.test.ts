import { Controller, Get, Injectable, UseFilters, UseGuards, UsePipes } from '@nestjs/common';
import { checkWiring } from 'tidings/inspect';
import { expect, it } from 'vitest';
import { On } from '../../src/nest.js';
import { appOf, moduleOf, start } from './support.js';

const guard = { canActivate: () => false };

async function problemsOf(metadata) {
  const { events } = await start(appOf(metadata));
  try {
    checkWiring(events);
    return '';
  } catch (error) {
    return error.message;
  }
}

it('flags a provider that two modules list, and not one class under two tokens', async () => {
  @Injectable()
  class Mail {
    @On('placed') send() {}
  }
  const imports = [moduleOf({ providers: [Mail] }, class Orders {}), moduleOf({ providers: [Mail] }, class Billing {})];
  expect(await problemsOf({ imports })).toMatch(/1 problem.*"Mail" is listed by "Orders" and "Billing"/s);
  expect(await problemsOf({ providers: ['a', 'b'].map((provide) => ({ provide, useClass: Mail })) })).toBe('');
});

it("flags enhancers on a listener or its class, and not those that are meant for a class's routes", async () => {
  @Injectable()
  @UseFilters({ catch() {} })
  class Mail {
    @On('placed') send() {}
  }
  @Controller()
  @UseGuards(guard)
  class Shop {
    @Get() list() {}

    @On('placed') count() {}

    @UseGuards(guard)
    @On('placed')
    @UsePipes({ transform() {} })
    refund() {}
  }
  const problems = await problemsOf({ providers: [Mail], controllers: [Shop] });
  expect(problems).toContain('2 problems');
  expect(problems).toContain('"Mail.send" has @UseFilters, which Nest does not apply');
  expect(problems).toContain('"Shop.refund" has @UseGuards and @UsePipes');
});
