import type { Dispatcher } from '@tidings/dispatcher';
import { isThenable } from '@tidings/dispatcher/integration';
import type { Internals } from './internals.js';

/**
 * Disposes a container and all its instances. Returns a promise, which never rejects, if a disposer did. tsyringe's own
 * `dispose` stops at the first one that throws, and loses every failure but one.
 */
export function disposeContainer(container: Internals, events: Dispatcher): Promise<unknown> | undefined {
  if (container.disposed) return undefined;
  container.disposed = true;
  const instances = [...container.disposables];
  container.disposables.clear();

  const report = (error: unknown, instance: object): void =>
    events.report(error, { event: '**', listener: `${instance.constructor?.name || 'anonymous'}.dispose` });
  const running: Promise<unknown>[] = [];
  for (const instance of instances) {
    try {
      const result = instance.dispose();
      if (isThenable(result)) running.push(Promise.resolve(result).catch((error) => report(error, instance)));
    } catch (error) {
      report(error, instance);
    }
  }
  return running.length > 0 ? Promise.all(running) : undefined;
}
