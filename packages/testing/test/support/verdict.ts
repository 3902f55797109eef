import { type AnyEvent, Dispatcher } from 'tidings';
import { type EventRecorder, recordEvents } from 'tidings/testing';
import 'tidings/testing/vitest';
import { expect } from 'vitest';

export class Id {
  readonly #value: unknown;
  constructor(value: unknown) {
    this.#value = value;
  }
  get value(): unknown {
    return this.#value;
  }
}

export class Sealed {
  readonly #value: unknown;
  constructor(value: unknown) {
    this.#value = value;
  }
  equals(other: Sealed): boolean {
    return this.#value === other.#value;
  }
}

export function recorded(payload: unknown, event: AnyEvent | string = 'a'): EventRecorder {
  const events = new Dispatcher();
  const recorder = recordEvents(events);
  events.dispatchSync(event as string, payload);
  return recorder;
}

/** What the two assertions and the matcher with and without `.not` say. It fails unless all four agree. */
export function verdict(recorder: EventRecorder, expected: unknown): string {
  const [asserted, denied, matched, unmatched] = [
    () => recorder.assertDispatched('**', expected),
    () => recorder.assertNotDispatched('**', expected),
    () => expect(recorder).toHaveDispatched('**', expected),
    () => expect(recorder).not.toHaveDispatched('**', expected),
  ].map(outcomeOf);
  expect([matched, unmatched]).toEqual([asserted, denied]);
  if (asserted === 'passes' && denied === 'fails') return 'matches';
  if (asserted === 'fails' && denied === 'passes') return 'differs';
  expect([asserted, denied]).toEqual(['cannot compare', 'cannot compare']);
  return 'cannot compare';
}

function outcomeOf(assertion: () => void): string {
  try {
    assertion();
    return 'passes';
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof TypeError && message.startsWith('Cannot compare')) return 'cannot compare';
    if (message.startsWith('Expected "**"')) return 'fails';
    throw error;
  }
}
