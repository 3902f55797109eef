const MUTATORS = { Date: /^set/, Map: /^(?:set|delete|clear|getOrInsert.*)$/, Set: /^(?:add|delete|clear)$/ };

/** The members of a prototype and of those behind it, without `Object.prototype` of whichever realm. */
function membersOf(prototype: object | null): [string, PropertyDescriptor][] {
  const next: object | null = prototype && Object.getPrototypeOf(prototype);
  return next ? [...Object.entries(Object.getOwnPropertyDescriptors(prototype)), ...membersOf(next)] : [];
}

/** The names of the getters that an object inherits from its classes. */
export function gettersOf(value: object): string[] {
  return membersOf(Object.getPrototypeOf(value)).flatMap(([name, member]) => (member.get ? name : []));
}

/**
 * `Object.freeze` does not reach the contents of a date, map or set. This makes a prototype of frozen ones refuse every
 * change. Give it one of your own, which inherits from the built-in one.
 */
export function refuseChanges(prototype: object, kind: 'Date' | 'Map' | 'Set'): void {
  for (const [method] of membersOf(prototype).filter(([name]) => MUTATORS[kind].test(name))) {
    const refuse = (): never => {
      throw new TypeError(
        `Cannot call ${method} on this ${kind}: it is part of an event's payload, which is frozen. Change a copy instead: new ${kind}(value).`,
      );
    };
    Object.defineProperty(prototype, method, { value: refuse, writable: true, configurable: true });
  }
}
