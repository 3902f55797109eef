import { type Container, Copier, setProperty } from './copier.js';
import type { Kind } from './kind.js';
import type { ReadMeter } from './read-meter.js';

// Looked up and not imported, so that the package loads in a browser, where a proxy cannot be recognised.
const isProxy = globalThis.process?.getBuiltinModule?.('node:util').types.isProxy;

/** Makes the copy of the input that a schema works on. A getter is called only if the schema reads its key. */
export class InputCopier extends Copier {
  readonly #meter: ReadMeter | undefined;
  readonly #unmetered: object[] = [];
  #mayBeCircular = false;
  #hasCalledGetter = false;

  /** @param meter Watches the copies, if they turn out to be circular. */
  constructor(meter?: ReadMeter) {
    super('mutable');
    this.#meter = meter;
  }

  copyInput(input: unknown, level = 1): unknown {
    const copy = this.copy(input, level);
    if (this.#mayBeCircular) for (const each of this.#unmetered.splice(0)) this.#meter?.watch(each);
    return copy;
  }

  /** A proxy may answer for keys that it does not list, as a lazy row does. Its copy asks it for those. */
  protected override create(source: object, kind: Kind, level: number): object {
    const copy = super.create(source, kind, level);
    if (kind !== 'Object' || !isProxy?.(source)) return copy;
    const isUnlisted = (key: PropertyKey): boolean => !(key in copy) && !Object.hasOwn(source, key);
    return new Proxy(copy, {
      has: (_, key) => Reflect.has(isUnlisted(key) ? source : copy, key),
      get: (_, key) => (isUnlisted(key) ? this.#copyLate(Reflect.get(source, key), level + 1) : Reflect.get(copy, key)),
    });
  }

  protected override onCopy(copy: object): void {
    if (this.#meter) this.#unmetered.push(copy);
  }

  // A getter's value is copied after its ancestors are finished, so from then on any repeat could be one of them.
  protected override onRepeat(where: 'ancestor' | 'elsewhere'): void {
    if (where === 'ancestor' || this.#hasCalledGetter) this.#mayBeCircular = true;
  }

  protected override copyProperty(source: Container, target: Container, key: PropertyKey, level: number): void {
    const data = readData(source, key);
    if (data) setProperty(target, key, this.copy(data.value, level));
    else this.#copyOnFirstRead(source, target, key, level);
  }

  #copyLate(value: unknown, level: number): unknown {
    this.#hasCalledGetter = true;
    return this.copyInput(value, level);
  }

  #copyOnFirstRead(source: Container, target: Container, key: PropertyKey, level: number): void {
    let known: { readonly value: unknown } | undefined;
    const get = (): unknown => {
      known ??= { value: this.#copyLate(source[key], level) };
      return known.value;
    };
    const set = (value: unknown): void => {
      known = { value };
    };
    Object.defineProperty(target, key, { get, set, enumerable: true, configurable: true });
  }
}

/** The property's value, unless it has a getter or cannot be read. */
function readData(source: Container, key: PropertyKey): { readonly value: unknown } | undefined {
  try {
    return Object.getOwnPropertyDescriptor(source, key)?.get ? undefined : { value: source[key] };
  } catch {
    // A proxy has refused. It will throw again if the schema reads the key.
    return undefined;
  }
}
