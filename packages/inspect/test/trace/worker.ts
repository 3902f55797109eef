import type { DeliveryInfo, Dispatcher, Interceptor, Outcome } from '@tidings/dispatcher';
import { vi } from 'vitest';

/** Plays an outbox against the hooks that `attach` adds: the booking of a durable listener, and a worker's attempt. */
export function durableHooks<Result>(events: Dispatcher, attach: () => Result) {
  const use = vi.spyOn(events, 'use');
  const attached = attach();
  const hooks = use.mock.calls[0]?.[0] as Required<Interceptor>;
  const deliveryOf = (id: string) =>
    ({
      dispatch: { event: 'paid', id, payload: undefined, unit: undefined },
      listener: { name: 'invoice', delivery: 'durable' },
    }) as DeliveryInfo;
  return {
    attached,
    store(id: string) {
      const delivery = deliveryOf(id);
      hooks.dispatch(delivery.dispatch, (onEnd) => {
        hooks.book(delivery)?.settle?.(delivery, { status: 'stored' } as unknown as Outcome);
        onEnd?.({ status: 'ran' });
      });
    },
    attempt: (id: string, work = (): unknown => undefined) =>
      hooks.deliver(deliveryOf(id), (onEnd) => {
        work();
        onEnd?.({ status: 'ran' });
      }),
  };
}
