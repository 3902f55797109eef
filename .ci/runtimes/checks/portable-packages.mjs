import 'reflect-metadata';
import { On, registerListeners, withChildContainer } from 'tidings/di';
import { recordEvents } from 'tidings/testing';
import { validatedEvent } from 'tidings/validation';
import { container } from 'tsyringe';
import { z } from 'zod';
import { failureOf, nextTurn, row, same } from './harness.mjs';
import { scene } from './scene.mjs';

row('`tidings/validation`', {
  async 'refuses bad payloads and freezes good ones, on a hot schema too'() {
    const { events, log, note } = scene();
    const Placed = validatedEvent('a', z.object({ lines: z.array(z.number()), at: z.date() }));
    events.on(Placed, note());
    const at = new Date(0);
    for (let run = 0; run < 3000; run++) events.dispatchSync(Placed, { lines: [1], at });
    same((await failureOf(() => events.dispatch(Placed, { lines: ['1'], at }))).code, 'TIDINGS_INVALID_PAYLOAD');
    for (const payload of [log[0], log[2999]]) {
      same(structuredClone(payload), { lines: [1], at });
      same([Object.isFrozen(payload.lines), Object.isFrozen(at)], [true, false]);
      same((await failureOf(() => payload.at.setTime(1))).name, 'TypeError');
    }
  },
});

class Greeter {
  constructor(greet) {
    this.greet = greet;
  }

  @On('a')
  hear(payload) {
    this.greet(payload);
  }
}

function wired() {
  const stage = scene();
  const parent = container.createChildContainer();
  parent.register('greet', { useValue: stage.note('parent') });
  parent.register(Greeter, { useFactory: (from) => new Greeter(from.resolve('greet')) });
  registerListeners(stage.events, [Greeter], { container: parent });
  return { ...stage, parent };
}

row('`tidings/di`: `@On`', {
  async 'resolves a decorated class'() {
    const { events, log } = wired();
    await events.dispatch('a');
    same([log, events.listeners('a')[0].name], [['parent'], 'Greeter.hear']);
  },
});

row('`tidings/di`: child containers', {
  async 'resolves from the child, or says what it lacks'() {
    const { events, log, note, parent } = wired();
    const work = (child) => {
      child.register('greet', { useValue: note('child') });
      return nextTurn().then(() => events.dispatch('a'));
    };
    try {
      await withChildContainer(events, work, { container: parent });
    } catch (error) {
      same(error.code, 'TIDINGS_NO_ASYNC_CONTEXT');
      return 'error';
    }
    await events.dispatch('a');
    same(log, ['child', 'parent']);
  },
});

row('`tidings/testing`', {
  async 'fakes, records and asserts'() {
    const { events, log, note } = scene();
    events.on('a', note());
    using recorder = recordEvents(events, { fake: true });
    await events.dispatch('a', { id: 1, total: 30 });
    recorder.assertDispatched('a', { id: 1 });
    same((await failureOf(() => recorder.assertDispatched('a', { id: 2 }))).code, 'TIDINGS_ASSERTION_FAILED');
    same(log, []);
  },
});
