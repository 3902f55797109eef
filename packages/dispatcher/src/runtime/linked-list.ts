/** A value's place in a `LinkedList`. */
export interface Link<Value> {
  readonly value: Value;
  previous: Link<Value> | undefined;
  next: Link<Value> | undefined;
}

/**
 * Values in the order of their arrival. Any of them leaves in constant time, several times faster than from a `Set`.
 */
export class LinkedList<Value> {
  private first: Link<Value> | undefined = undefined;
  private last: Link<Value> | undefined = undefined;

  add(value: Value): Link<Value> {
    const link: Link<Value> = { value, previous: this.last, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    return link;
  }

  /** Call it once for a link. */
  remove(link: Link<Value>): void {
    const { previous, next } = link;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    // Whoever still holds the link must not keep its neighbours alive.
    link.previous = link.next = undefined;
  }

  shift(): Value | undefined {
    const { first } = this;
    if (first) this.remove(first);
    return first?.value;
  }

  values(): Value[] {
    const values: Value[] = [];
    for (let link = this.first; link; link = link.next) values.push(link.value);
    return values;
  }
}
