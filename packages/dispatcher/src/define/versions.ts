import { aLimit, type Rule, refuse } from '../errors/arguments.js';

/**
 * How an event's payload has changed, for jobs that were stored before a deploy.
 *
 * - A worker with an older version leaves the job for another. If the job has a key, each such worker that looks at it
 *   holds it up for a second or two. One of release 0.2.0 does so for a tenth of the job's age, and 5 minutes at most.
 * - A process that has never met the event's definition gives its listener every version as it was stored.
 * - A zod 4 default is not filled in ahead of a `transform` or `pipe`, nor from `prefault`. One that is a function is
 *   called at each attempt, so a random one is no idempotency key.
 */
export interface EventVersions {
  /** Raise it when the payload changes so that older code could not handle it. The default is 1. */
  readonly version?: number | undefined;
  /** For each earlier version, turns its payload into that of the next. */
  // biome-ignore lint/suspicious/noExplicitAny: the type of an old payload is gone from the code
  readonly upgrades?: { readonly [from: number]: (old: any) => unknown } | undefined;
}

export const VERSION_RULES: Record<keyof EventVersions, Rule> = {
  version: [aLimit[0], (value) => aLimit[1](value) && Number.isSafeInteger(value)],
  upgrades: [
    'an object such as { 1: (old) => newer }',
    (value) => typeof value === 'object' && !!value && !Array.isArray(value),
  ],
};

/** The oldest versions may be left out, once their jobs have run. A gap would strand those before it. */
export function checkUpgrades(owner: string, { version = 1, upgrades = {} }: EventVersions): void {
  const keys = Object.keys(upgrades);
  for (const [index, key] of keys.entries()) {
    const expected = version - keys.length + index;
    if (expected < 1 || key !== String(expected)) {
      throw new TypeError(
        `The upgrades of ${owner} must lead without a gap to its version, ${version}, but are from ${keys.join(', ')}. Each key is the version that it upgrades from.`,
      );
    }
    if (typeof upgrades[expected] !== 'function')
      refuse(`Upgrade ${key} of ${owner}`, 'a function', upgrades[expected]);
  }
}
