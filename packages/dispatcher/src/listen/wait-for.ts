import { strictFilter } from '../call/call-listener.js';
import { aFunction, aSignal, checkOptions } from '../errors/arguments.js';
import type { Filter, Listener } from '../route/listener.js';
import type { Target } from '../route/target.js';
import { abortable } from '../runtime/abort.js';
import type { Registry } from './registry.js';

/** The options of `waitFor`. */
export interface WaitOptions<Payload = unknown> {
  /** Waits on while it returns false. If it throws, the wait rejects and the dispatch goes on. */
  readonly filter?: Filter<Payload> | undefined;
  /** Rejects the wait with its reason. */
  readonly signal?: AbortSignal | undefined;
}

export async function waitFor(registry: Registry, target: Target, options: WaitOptions): Promise<unknown> {
  checkOptions('waitFor', options, { filter: aFunction, signal: aSignal });
  const { filter, signal } = options;
  const heard = new Promise((resolve, reject) => {
    const passes = filter && strictFilter(filter, 'waitFor', reject);
    const listener: Listener = (payload, context) => {
      try {
        if (passes && !passes(payload, context)) return;
        resolve(payload);
      } catch (error) {
        reject(error);
      }
      unsubscribe();
    };
    const unsubscribe = registry.add(target, listener, { name: 'waitFor', signal }, 'waitFor');
  });
  return abortable(heard, signal);
}
