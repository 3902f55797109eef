import { EventEmitter, once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Dispatcher, defineEvent } from '@tidings/dispatcher';

const Ordered = defineEvent<string>('order.placed');

export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** A dispatcher with one 'afterResponse' listener, and the list of what it has got. */
export function receipts(listener: (id: string) => unknown = () => {}) {
  const events = new Dispatcher();
  const sent: string[] = [];
  const progress = new EventEmitter();
  events.on(
    Ordered,
    (id) => {
      sent.push(id);
      progress.emit('sent');
      return listener(id);
    },
    { delivery: 'afterResponse' },
  );

  /** All that has been released so far. An event that missed its scope shows here, as it ran in the background. */
  async function released() {
    await setImmediate();
    await events.drain();
    return sent;
  }

  async function reach(count: number) {
    while (sent.length < count) await once(progress, 'sent');
  }

  return {
    events,
    sent,
    released,
    reach,
    order: (id: string) => events.dispatch(Ordered, id),
    /** Waits for this many, and then for any that would come on top. */
    delivered: (count: number) => reach(count).then(released),
  };
}
