import { channel } from 'node:diagnostics_channel';
import type { Dispatcher, Unsubscribe } from '@tidings/dispatcher';
import { checkDispatcher, disposable } from '@tidings/dispatcher/integration';
import { callSite, type SourceLocation } from './call-site.js';

const byDispatcher = new WeakMap<Dispatcher, Map<number, SourceLocation | undefined>>();
const byDeclaration = new WeakMap<object, SourceLocation | undefined>();
// Held here, since Node may collect a channel that nobody refers to, along with its subscribers.
const CHANNELS = {
  created: channel('tidings:dispatcher'),
  declared: channel('tidings:di:declared'),
  subscribed: channel('tidings:di:subscribed'),
};

interface Message {
  readonly events: Dispatcher;
  readonly declaration: object;
}

/**
 * Notes the file and line of each subscription from now on, for `listFlow`: on one dispatcher or, with no argument, on
 * each that is created later. It takes a stack trace per subscription. The result stops it, and keeps what was noted.
 * A trace of such a dispatcher takes one for each dispatch outside a listener, for `htmlReport`.
 *
 * Call it before the listener classes are imported: a class that was loaded earlier gets the line of its
 * `registerListeners`. For compiled code, run Node with `--enable-source-maps`. Where Tidings is bundled into the
 * application's own file, its lines cannot be told from yours, and the locations are wrong.
 *
 * @example
 * captureLocations();
 * const { events } = await import('./bootstrap.js');
 */
export function captureLocations(events?: Dispatcher): Unsubscribe {
  const latest = new WeakMap<Dispatcher, number>();
  const undos: (() => void)[] = [];
  let capturing = true;

  const attach = (dispatcher: Dispatcher): Unsubscribe => {
    const locations = byDispatcher.get(dispatcher) ?? new Map();
    byDispatcher.set(dispatcher, locations);
    return dispatcher.use({
      subscribe({ id }): void {
        if (!capturing) return;
        locations.set(id, callSite());
        latest.set(dispatcher, id);
      },
    });
  };

  if (events === undefined) {
    // These are not kept for undoing, which would keep every dispatcher of the process alive.
    undos.push(onDispatcher(attach));
  } else {
    checkDispatcher('captureLocations', events);
    undos.push(attach(events));
  }
  undos.push(
    follow('declared', ({ declaration }) => byDeclaration.set(declaration, callSite())),
    follow('subscribed', ({ declaration, events: dispatcher }) => {
      const id = latest.get(dispatcher);
      const location = byDeclaration.get(declaration);
      if (id !== undefined && location) byDispatcher.get(dispatcher)?.set(id, location);
    }),
  );

  const stop = (): void => {
    capturing = false;
    for (const undo of undos.splice(0)) undo();
  };
  return disposable(stop, stop);
}

export function hasLocations(events: Dispatcher): boolean {
  return byDispatcher.has(events);
}

export function locationOf(events: Dispatcher, id: number): SourceLocation | undefined {
  return byDispatcher.get(events)?.get(id);
}

export function locationOfDeclaration(declaration: object): SourceLocation | undefined {
  return byDeclaration.get(declaration);
}

/** Calls `meet` with each dispatcher that is created from now on. */
export function onDispatcher(meet: (events: Dispatcher) => void): () => void {
  return follow('created', ({ events }) => meet(events));
}

function follow(name: keyof typeof CHANNELS, onMessage: (message: Message) => void): () => void {
  const subscriber = (message: unknown): void => onMessage(message as Message);
  CHANNELS[name].subscribe(subscriber);
  return () => CHANNELS[name].unsubscribe(subscriber);
}
