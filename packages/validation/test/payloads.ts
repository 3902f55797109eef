import { expect } from 'vitest';
import { PayloadValidationError, validatedEvent } from '../src/index.js';

export function prepare(schema, input, options?) {
  return validatedEvent('it.happened', schema, options).prepare(input);
}

export function refusal(schema, input) {
  try {
    prepare(schema, input);
  } catch (error) {
    if (error instanceof PayloadValidationError) return error;
    throw error;
  }
  throw new Error('The payload was accepted.');
}

/** Every object that can be reached from the value. */
export function objectsIn(value) {
  const found = new Set();
  const add = (child) => typeof child === 'object' && child !== null && found.add(child);
  add(value);
  for (const object of found) {
    for (const key of Reflect.ownKeys(object)) add(object[key]);
    if (object instanceof Map) [...object].flat().forEach(add);
    if (object instanceof Set) object.forEach(add);
  }
  return [...found];
}

export function expectDeeplyFrozen(payload) {
  for (const object of objectsIn(payload)) {
    expect(Object.isFrozen(object)).toBe(true);
    if (object instanceof Date) expect(() => object.setTime(0)).toThrow(TypeError);
    if (object instanceof Map || object instanceof Set) expect(() => object.clear()).toThrow(TypeError);
  }
}

export function expectNothingFrozen(value) {
  expect(objectsIn(value).filter((object) => !Object.isExtensible(object))).toEqual([]);
}
