import { expect } from 'vitest';

type Caught = Error & Record<string, unknown>;

export function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error as Caught;
  }
  return expect.unreachable('It did not throw.');
}

export function rejectionOf(promise: Promise<unknown>): Promise<Caught> {
  return promise.then(
    () => expect.unreachable('It did not reject.'),
    (error) => error,
  );
}

export function expectError(error: Error, kind: abstract new (...args: never) => Error, ...facts: string[]) {
  expect(error).toBeInstanceOf(kind);
  expect(error.name).toBe(kind.name);
  for (const fact of facts) expect(error.message).toContain(fact);
}

export const throwing = (error: unknown) => (): never => {
  throw error;
};

export const rejecting = (error: unknown) => () => Promise.reject(error);
