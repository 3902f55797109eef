type Method = (...parameters: unknown[]) => unknown;

interface OverlayOptions {
  /** Another object to read a member from, in place of the target. */
  readonly redirect?: (key: PropertyKey) => object | undefined;
  /** Calls the target's methods on the overlay, so that they find its members. `#private` fields do not allow that. */
  readonly inward?: boolean;
}

/** An object that is `target` in every way, except for `members`. The target is not changed. */
export function overlay<Target extends object>(target: Target, members: object, options: OverlayOptions = {}): Target {
  const view: Target = new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(members, key)) return Reflect.get(members, key);
      const owner = options.redirect?.(key) ?? target;
      const value: unknown = Reflect.get(owner, key);
      if (typeof value !== 'function' || key === 'constructor' || (options.inward && owner === target)) return value;
      // A proxy, since a function may be a class, or have members of its own.
      return new Proxy(value as Method, {
        apply(method, _receiver, parameters) {
          const result = Reflect.apply(method, owner, parameters);
          return result === owner ? view : result;
        },
      });
    },
    apply: (_, receiver, parameters) =>
      Reflect.apply((options.redirect?.('call') ?? target) as Method, receiver, parameters),
  });
  return view;
}

/** For `redirect`: what the database has in common with the transaction of a test is read from that transaction. */
export function toStandIn(
  binding: { db: object; standIn(): object | undefined },
  except: readonly PropertyKey[] = [],
): OverlayOptions['redirect'] {
  return (key) => {
    if (except.includes(key) || !(key in binding.db)) return undefined;
    const standIn = binding.standIn();
    return standIn && key in standIn ? standIn : undefined;
  };
}
