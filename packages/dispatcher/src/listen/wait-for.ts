import { passes } from '../deliver/call-listener.js';
import { aFunction, aSignal, checkOptions } from '../errors/arguments.js';
import type { Filter } from '../route/listener.js';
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
    const unsubscribe = registry.add(
      target,
      (payload, context) => {
        try {
          if (filter && !passes(filter, payload, context, reject)) return;
          resolve(payload);
        } catch (error) {
          reject(error);
        }
        unsubscribe();
      },
      { name: 'waitFor', signal },
    );
  });
  return abortable(heard, signal);
}
