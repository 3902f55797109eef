import type { Subscription } from './subscription.js';

/** Tells which newcomers could bring a contradiction, so that the others subscribe without a look at their neighbours. */
export class Suspects {
  /** How often each name stands in a `before` or an `after`. */
  readonly #mentions = new Map<string, number>();
  #deferred = 0;

  count({ before, after, constrained, delivery }: Subscription, change: 1 | -1): void {
    if (delivery !== 'inline') this.#deferred += change;
    if (!constrained) return;
    for (const name of [...before, ...after]) {
      const mentions = (this.#mentions.get(name) ?? 0) + change;
      if (mentions > 0) this.#mentions.set(name, mentions);
      else this.#mentions.delete(name);
    }
  }

  includes({ name, before, after, delivery }: Subscription): boolean {
    if (this.#mentions.size > 0 && this.#mentions.has(name)) return true;
    // A circle needs a way in and a way out. Otherwise only an inline listener behind a deferred one can go wrong.
    if (delivery !== 'inline') return before.length > 0;
    return after.length > 0 && (before.length > 0 || this.#deferred > 0);
  }
}
