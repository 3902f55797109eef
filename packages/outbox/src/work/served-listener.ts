import { type AnyEvent, type Dispatcher, matcher, quote, type SubscriptionInfo } from '@tidings/dispatcher';
import { baseName, keyedQueue, queueFor } from '../queue/queue-name.js';

/** Why a listener cannot run a job. Unless it is final, another build may, so the job waits. */
export interface Obstacle {
  readonly reason: string;
  readonly isFinal: boolean;
}

export function durableListeners(events: Dispatcher): SubscriptionInfo[] {
  return events.listeners().filter(({ delivery }) => delivery === 'durable');
}

/** The names under which its jobs may be stored, the former ones first. */
export function namesOf({ name, formerly = [] }: SubscriptionInfo): string[] {
  return [...formerly, name];
}

/** A durable listener as it is subscribed now, and which jobs it can run. */
export class ServedListener {
  readonly info: SubscriptionInfo;
  readonly #hears: (event: string) => boolean;
  readonly #definitions: ReadonlyMap<string, AnyEvent>;

  constructor(events: Dispatcher, info: SubscriptionInfo) {
    this.info = info;
    const definitions = events.definitions();
    // By its definition, a class matches its subclasses too.
    this.#hears = matcher([info.target].flat().map((text) => definitions.find(({ name }) => name === text) ?? text));
    this.#definitions = new Map(definitions.flatMap((event) => (this.#hears(event.name) ? [[event.name, event]] : [])));
  }

  /** The newest version of any of its events. With no definition to say, it takes every payload as it is. */
  get newestVersion(): number {
    const versions = [this.info.target].flat().map((target) => {
      const definition = this.#definitions.get(target);
      return definition ? (definition.version ?? 1) : Infinity;
    });
    return Math.max(...versions, ...[...this.#definitions.values()].map(({ version = 1 }) => version));
  }

  /** Those that its new jobs go to, as far as the dispatcher knows its events. */
  get queues(): string[] {
    const base = baseName(this.info.name);
    if (this.info.key) return [keyedQueue(base)];
    const versions = new Set([1, ...[...this.#definitions.values()].map(({ version = 1 }) => version)]);
    return [...versions].map((version) => queueFor(base, { key: undefined, version }));
  }

  get formerKeyedQueues(): string[] {
    return (this.info.formerly ?? []).map((name) => keyedQueue(baseName(name)));
  }

  definitionOf(event: string): AnyEvent | undefined {
    return this.#definitions.get(event);
  }

  obstacleTo(event: string, version: number, isInstance = false): Obstacle | undefined {
    if (isInstance && !this.definitionOf(event)) {
      const reason = `Listener ${quote(this.info.name)} knows no event class of that name. Name the class in its target, or list it in definitions.`;
      return { reason, isFinal: false };
    }
    if (!this.#hears(event)) {
      const reason = `Listener ${quote(this.info.name)} does not listen to that event. Give one that does this name, or discard the jobs.`;
      return { reason, isFinal: false };
    }
    const definition = this.definitionOf(event);
    const known = definition?.version ?? 1;
    if (!definition || version === known || definition.upgrades?.[version]) return undefined;
    const problem = `The payload has version ${version}, and the event here has version ${known}.`;
    if (version > known) return { reason: `${problem} A newer build has to run it.`, isFinal: false };
    return { reason: `${problem} Give the event upgrades from version ${version} on.`, isFinal: true };
  }
}
