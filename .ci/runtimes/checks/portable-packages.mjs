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

class Id {
  #value;

  constructor(value) {
    this.#value = value;
  }

  get value() {
    return this.#value;
  }
}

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
  async 'tells values apart, and says where they differ'() {
    const cases = [
      [(n) => new Date(n), 'payload.value is Date('],
      [(n) => new RegExp(`${n}`), 'payload.value is '],
      [(n) => new Uint8Array([0, n]), 'byte 1 of payload.value is 1, expected 2'],
      [(n) => new Map([['a', new Set([{ n }])]]), 'payload.value.get("a") lacks a member'],
      [(n) => new AggregateError([n], 'x'), 'payload.value.errors[0] is 1, expected 2'],
      [(n) => new DOMException(`${n}`), 'payload.value.message is "1", expected "2"'],
      [(n) => new URL(`https://shop.example/${n}`), 'expected "https://shop.example/2"'],
      [(n) => new URLSearchParams({ n }), '↳ payload.value'],
      [(n) => new Headers({ n }), 'is "1", expected "2"'],
      [(n) => new Id(n), 'payload.value.value is 1, expected 2'],
    ];
    for (const [make, note] of cases) {
      const { events } = scene();
      using recorder = recordEvents(events);
      await events.dispatch('a', { big: 1n, value: make(1) });
      recorder.assertDispatched('a', { value: make(1) });
      recorder.assertNotDispatched('a', { value: make(2) });
      const { message } = await failureOf(() => recorder.assertDispatched('a', { value: make(2) }));
      same([message, message.includes(note), message.includes('{ big: 1n, value: ')], [message, true, true]);
    }
  },
  async 'throws where it cannot compare'() {
    const unreadable = [
      () => new WeakMap(),
      () => Promise.resolve(),
      () => new Blob(['a']),
      () => new Response('a'),
      () => new AbortController().signal,
      () => [1].values(),
    ];
    for (const make of unreadable) {
      const { events } = scene();
      using recorder = recordEvents(events);
      await events.dispatch('a', make());
      const { message } = await failureOf(() => recorder.assertNotDispatched('a', make()));
      same(message.slice(0, 'Cannot compare'.length), 'Cannot compare');
    }
  },
});
