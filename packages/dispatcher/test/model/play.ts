import type { DispatcherOptions, EventContext, Failure, Listener, ListenerOptions } from '@tidings/dispatcher';
import { gate, nextTurn } from '../support/gate.js';
import { type Action, type Dispatch, EVENTS, type Step, type Subscribe } from './script.js';

interface Subject {
  on(targets: string[], listener: Listener, options: ListenerOptions & { name: string }): () => void;
  dispatch(event: string, payload: unknown): Promise<{ stopped: boolean }>;
  dispatchSync(event: string, payload: unknown): { stopped: boolean };
  listeners(event: string): { name: string }[];
  hasListeners(event?: string): boolean;
}

/** Listeners may dispatch without end, so a script gets only this many. */
const MAX_DISPATCHES = 60;

function tell(error: unknown): string {
  if (typeof error === 'string') return error;
  const { name, failures } = error as { name: string; failures?: Failure[] };
  return `${name}(${failures?.map(({ listener, error }) => `${listener}: ${tell(error)}`) ?? ''})`;
}

/**
 * Plays a script and returns all that could be seen. Every wait is at a gate and one gate opens at a time, so dispatches
 * interleave as the script says, however many microtasks an implementation takes.
 */
export async function play(script: Step[], create: (options: DispatcherOptions) => Subject) {
  const log: string[] = [];
  const results: string[] = [];
  const unsubscribes: (() => void)[] = [];
  const gates: (() => void)[] = [];
  const events = create({
    onError: (error, site) => log.push(`onError ${site.event} ${site.listener} ${tell(error)}`),
  });

  function dispatch({ event, sync, detached }: Dispatch, mayWait: boolean) {
    if (results.length === MAX_DISPATCHES) return;
    const serial = results.push('unfinished') - 1;
    const succeed = ({ stopped }: { stopped: boolean }) => results.splice(serial, 1, `stopped: ${stopped}`);
    const fail = (error: unknown) => results.splice(serial, 1, tell(error));
    if (!sync) {
      const running = events.dispatch(event, serial);
      running.then(succeed, fail);
      return mayWait && !detached ? running : undefined;
    }
    try {
      succeed(events.dispatchSync(event, serial));
    } catch (error) {
      fail(error);
      if (!detached) throw error;
    }
  }

  function subscribe({ targets, options, filter, waits, body, stops, throws }: Subscribe) {
    const name = `L${unsubscribes.length}`;
    const end = (context: EventContext) => {
      if (stops) context.stopPropagation();
      if (throws) throw `${name} failed`;
    };
    const later = async (context: EventContext) => {
      const { passed, open } = gate();
      gates.push(open);
      await passed;
      for (const action of body) await act(action, true);
      end(context);
    };
    const listener: Listener = (serial, context) => {
      log.push(`${name} hears ${context.event} #${serial}`);
      if (waits) return later(context);
      for (const action of body) act(action, false);
      return end(context);
    };
    const accepts = (serial: unknown) => {
      if (filter === 'throws' && Number(serial) % 2) throw `the filter of ${name} failed`;
      return Number(serial) % 2 === 0;
    };
    unsubscribes.push(
      events.on(targets, listener, { ...options, name, filter: filter === 'none' ? undefined : accepts }),
    );
  }

  function act(action: Action, mayWait: boolean) {
    if (action.kind === 'dispatch') return dispatch(action, mayWait);
    return action.kind === 'subscribe' ? subscribe(action) : unsubscribes[action.pick % unsubscribes.length]?.();
  }

  async function take(step: Step) {
    if (step.kind === 'open a gate') gates.splice(step.pick % gates.length, 1)[0]?.();
    else act(step.kind === 'dispatch' ? { ...step, detached: true } : step, false);
    await nextTurn();
    const state = EVENTS.map((event) => [events.hasListeners(event), events.listeners(event).map(({ name }) => name)]);
    log.push(
      JSON.stringify([events.hasListeners(), state, results.filter((result) => result === 'unfinished').length]),
    );
  }

  for (const step of script) await take(step);
  while (gates.length > 0) await take({ kind: 'open a gate', pick: 0 });
  return { log, results };
}
