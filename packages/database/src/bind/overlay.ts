export type Method = (...parameters: unknown[]) => unknown;

type Members = Record<PropertyKey, unknown>;

interface OverlayOptions {
  /** Makes a further member on first use, in place of the target's. `undefined` leaves the target's. */
  readonly replace?: (key: PropertyKey, value: unknown) => unknown;
  /** If the target is a function, what a call of the overlay does. */
  readonly call?: Method;
  /** Calls the target's methods on the overlay, so that they find its members. `#private` fields do not allow that. */
  readonly inward?: boolean;
}

/**
 * An object that is `target` in every way, except for `members`. Whatever is assigned to one of those, such as a mock or
 * a wrapper, takes its place on the overlay alone. Any other assignment reaches the target.
 */
export function overlay<Target extends object>(target: Target, members: object, options: OverlayOptions = {}): Target {
  return new Overlay(target, members as Members, options).view;
}

class Overlay<Target extends object> implements ProxyHandler<Target> {
  readonly view: Target;
  /** Apart from the members, so that deleting an assigned one brings the binding's back. */
  #assigned: Members | undefined;
  /** Each of the target's methods and its wrapper give the same wrapper, or saving and restoring one would nest them. */
  #wrappers: WeakMap<Method, Method> | undefined;

  constructor(
    private readonly target: Target,
    private readonly members: Members,
    private readonly options: OverlayOptions,
  ) {
    this.view = new Proxy(target, this);
  }

  get(target: Target, key: PropertyKey): unknown {
    const holder = this.#holderOf(key);
    if (holder !== target) return Reflect.get(holder, key, this.view);
    const value: unknown = Reflect.get(target, key);
    return typeof value !== 'function' || key === 'constructor' || this.options.inward
      ? value
      : this.#calledOnTarget(value as Method);
  }

  apply(target: Target, receiver: unknown, parameters: unknown[]): unknown {
    return Reflect.apply(this.options.call ?? (target as Method), receiver, parameters);
  }

  set(target: Target, key: PropertyKey, value: unknown): boolean {
    const holder = this.#holderOf(key);
    if (holder === this.members) return this.defineProperty(target, key, { value, writable: true });
    return Reflect.set(holder, key, value);
  }

  defineProperty(target: Target, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    if (this.#holderOf(key) === target) return Reflect.defineProperty(target, key, descriptor);
    this.#assigned ??= {};
    return Reflect.defineProperty(this.#assigned, key, { ...descriptor, configurable: true });
  }

  deleteProperty(_: Target, key: PropertyKey): boolean {
    const holder = this.#holderOf(key);
    return holder === this.members || Reflect.deleteProperty(holder, key);
  }

  getOwnPropertyDescriptor(_: Target, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.#holderOf(key), key);
  }

  has(_: Target, key: PropertyKey): boolean {
    return key in this.#holderOf(key);
  }

  #holderOf(key: PropertyKey): object {
    if (this.#assigned && Object.hasOwn(this.#assigned, key)) return this.#assigned;
    if (Object.hasOwn(this.members, key)) return this.members;
    // What every object or function has, such as `toString` and `bind`, is never a query.
    if (!this.options.replace || key in Function.prototype) return this.target;
    const replacement = this.options.replace(key, Reflect.get(this.target, key));
    if (replacement === undefined) return this.target;
    this.members[key] = replacement;
    return this.members;
  }

  #calledOnTarget(method: Method): Method {
    this.#wrappers ??= new WeakMap();
    let wrapper = this.#wrappers.get(method);
    if (wrapper) return wrapper;
    // A proxy, since a function may be a class, or have members of its own.
    wrapper = new Proxy(method, {
      apply: (_, _receiver, parameters) => {
        const result = Reflect.apply(method, this.target, parameters);
        return result === this.target ? this.view : result;
      },
    });
    this.#wrappers.set(method, wrapper).set(wrapper, wrapper);
    return wrapper;
  }
}
