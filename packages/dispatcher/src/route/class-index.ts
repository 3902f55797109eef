import type { ClassDefinition } from '../define/class-definition.js';
import type { Subscription } from './subscription.js';

/** The subscriptions through each event class, which also hear its subclasses. By name, as hot reload replaces classes. */
export class ClassIndex {
  private readonly byName = new Map<string, Set<Subscription>>();

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  add(type: ClassDefinition, subscription: Subscription): void {
    this.byName.set(type.name, (this.byName.get(type.name) ?? new Set<Subscription>()).add(subscription));
  }

  remove(type: ClassDefinition, subscription: Subscription): void {
    const subscriptions = this.byName.get(type.name);
    if (subscriptions?.delete(subscription) && subscriptions.size === 0) this.byName.delete(type.name);
  }

  on({ name }: ClassDefinition): Subscription[] {
    return [...(this.byName.get(name) ?? [])];
  }
}
