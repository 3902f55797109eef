/** A map that forgets its oldest entry when it is full. */
export class Recent<Key, Value> {
  readonly #limit: number;
  readonly #entries = new Map<Key, Value>();
  /** Kept between evictions: a new iterator would first walk over all the deleted entries. */
  #oldest: Iterator<Key> | undefined;
  evicted = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  set(key: Key, value: Value): void {
    this.#entries.set(key, value);
    if (this.#entries.size <= this.#limit) return;
    this.#oldest ??= this.#entries.keys();
    this.#entries.delete(this.#oldest.next().value);
    this.evicted++;
  }

  values(): Iterable<Value> {
    return this.#entries.values();
  }

  clear(): void {
    this.#entries.clear();
    this.#oldest = undefined;
    this.evicted = 0;
  }
}
