// Object.freeze does not reach the contents of these three. A prototype that refuses is far cheaper than own guards.

export class FrozenDate extends Date {}
export class FrozenMap extends Map<unknown, unknown> {}
export class FrozenSet extends Set<unknown> {}

const dateSetters = Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'));

guard(FrozenDate.prototype, Date, dateSetters);
guard(FrozenMap.prototype, Map, ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']);
guard(FrozenSet.prototype, Set, ['add', 'delete', 'clear']);

function guard(prototype: object, base: { readonly name: string }, mutators: readonly string[]): void {
  // Equality checks compare constructors, and cloning libraries call them to get a copy that they can change.
  Object.defineProperty(prototype, 'constructor', { value: base });
  for (const mutator of mutators.filter((name) => name in prototype)) {
    const refuse = (): never => {
      throw new TypeError(
        `Cannot call ${mutator} on this ${base.name}: it is part of an event's payload, which is frozen. Change a copy instead: new ${base.name}(value).`,
      );
    };
    Object.defineProperty(prototype, mutator, { value: refuse, writable: true, configurable: true });
  }
}
