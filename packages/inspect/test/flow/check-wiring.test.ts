import 'reflect-metadata';
import { Dispatcher } from 'tidings';
import { On, registerListeners } from 'tidings/di';
import { checkWiring } from 'tidings/inspect';
import { container as globalContainer, inject, injectable, singleton } from 'tsyringe';
import { expect, it, vi } from 'vitest';

function check(classes, options = {}) {
  const events = new Dispatcher();
  registerListeners(events, classes, { container: globalContainer.createChildContainer() });
  return () => checkWiring(events, options);
}

it('finds a token that is missing deep down, unless each request registers it, and builds nothing', () => {
  const built = vi.fn();
  @injectable()
  class Session {
    constructor(@inject('user') user: string) {
      built(user);
    }
  }
  @injectable()
  class Audit {
    constructor(@inject(Session) session: Session) {
      built(session);
    }
    @On('ping') note() {}
  }

  expect(check([Audit])).toThrow(/"Audit" cannot be built.*#0 of "Session" needs "user"/);
  expect(check([Audit])).toThrow(expect.objectContaining({ code: 'TIDINGS_WIRING' }));
  expect(check([Audit], { perRequest: ['user'] })).not.toThrow();
  expect(built).not.toHaveBeenCalled();
});

it("finds a singleton that injects a request's value, and passes a disposable transient that does", () => {
  @injectable()
  class PerDelivery {
    constructor(@inject('user') readonly user: string) {}
    @On('ping') note() {}
    dispose() {}
  }
  @singleton()
  class Shared {
    constructor(@inject('user') readonly user: string) {}
    @On('ping') note() {}
  }
  expect(check([Shared, PerDelivery], { perRequest: ['user'] })).toThrow(/1 problem.*"Shared" is a singleton/s);
});

it('finds an alias of a token that is missing', () => {
  globalContainer.register('db', { useToken: 'primary' });
  @injectable()
  class Report {
    constructor(@inject('db') readonly db: object) {}
    @On('ping') note() {}
  }
  expect(check([Report])).toThrow(/needs "primary"/);
});

it('finds a class that is not @injectable()', () => {
  class Unmarked {
    constructor(readonly mailer: object) {}
    @On('ping') note() {}
  }
  expect(check([Unmarked])).toThrow(/"Unmarked" cannot be built/);
});

it('finds a listener with dispose that is built for each delivery', () => {
  class Leaking {
    @On('ping') note() {}
    dispose() {}
  }
  @singleton()
  class Kept extends Leaking {}

  expect(check([Leaking])).toThrow(/"Leaking" has a dispose method/);
  expect(check([Kept])).not.toThrow();
});

it('finds a class that was loaded and never registered', () => {
  class Forgotten {
    @On('ping') note() {}
  }
  expect(check([])).toThrow(/Forgotten\.note" was loaded, but never registered/);
  expect(check([Forgotten])).not.toThrow();
});
