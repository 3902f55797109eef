import type { ListenerReference } from './listener.js';
import type { Subscription } from './subscription.js';

/**
 * Tells which newcomers could bring a contradiction, so that the others subscribe without a look at their neighbours.
 */
export class OrderingCheck {
  /** How often each name, function or class stands in a `before` or an `after`. */
  private readonly mentions = new Map<ListenerReference, number>();
  private deferred = 0;
  private queued = 0;

  add({ before, after, constrained, delivery, concurrency }: Subscription): void {
    if (concurrency) this.queued++;
    if (delivery !== 'inline') this.deferred++;
    if (!constrained) return;
    for (const other of [...before, ...after]) this.mentions.set(other, (this.mentions.get(other) ?? 0) + 1);
  }

  remove({ before, after, constrained, delivery, concurrency }: Subscription): void {
    if (concurrency) this.queued--;
    if (delivery !== 'inline') this.deferred--;
    if (!constrained) return;
    for (const other of [...before, ...after]) {
      const mentions = (this.mentions.get(other) ?? 0) - 1;
      if (mentions > 0) this.mentions.set(other, mentions);
      else this.mentions.delete(other);
    }
  }

  mayContradict(subscription: Subscription): boolean {
    const { before, after, delivery, concurrency } = subscription;
    if (this.mentions.size > 0 && subscription.references.some((each) => this.mentions.has(each))) return true;
    // A circle needs a way in and a way out. Otherwise only an inline listener behind a deferred one can go wrong, or
    // a deferred one behind another if either has a queue.
    if (delivery !== 'inline') return before.length > 0 || (after.length > 0 && (this.queued > 0 || !!concurrency));
    return after.length > 0 && (before.length > 0 || this.deferred > 0);
  }
}
