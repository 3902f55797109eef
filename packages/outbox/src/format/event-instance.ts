import type { EventClass } from '@tidings/dispatcher';
import { type Codec, entryFor } from './codec.js';

/** An instance of an event class is stored as its own fields, unless the codec has an entry for it. */
export function storableForm(instance: object, codec: Codec): object {
  return entryFor(instance, codec) ? instance : copyOnto(Object.prototype, instance);
}

/** Gives stored fields their class back. Its constructor does not run. */
export function asInstanceOf(type: EventClass, payload: unknown): object {
  if (payload instanceof type) return payload as object;
  if (typeof payload === 'object' && payload !== null) return copyOnto(type.prototype, payload);
  throw new TypeError(
    `The stored payload is no object, so it cannot be a ${type.name}. Raise the version, add an upgrade, and retry the job.`,
  );
}

function copyOnto(prototype: object, source: object): object {
  const copy: object = Object.create(prototype, Object.getOwnPropertyDescriptors(source));
  return Object.isFrozen(source) ? Object.freeze(copy) : copy;
}
