import { AsyncLocalStorage } from 'node:async_hooks';
import { DispatchError, type EventContext } from '@tidings/dispatcher';
import { quiet } from '../../support/gate.js';
import { roomIn } from '../../support/later.js';
import { setUp } from '../../support/set-up.js';
import type { ListenerPlan, Step } from './plan.js';

/** More than any plan books. */
export const MAX_DEFERRED = 300;

/** What a step was written inside of. */
interface Place {
  /** Innermost first, as far as an independent one. */
  units: Span[];
  scope: Span | undefined;
}

/** One step as it happened, in ticks. */
export interface Span extends Place {
  name: string;
  step: Step;
  began: number;
  /** When a unit's work ended, or a scope's `finish` was called. */
  ended: number;
  /** When the promise for it settled, and how. */
  settled: number;
  outcome: string;
}

/** One call of a listener. */
export interface Call {
  listener: string;
  began: number;
  ended: number;
  /** The value of the user's AsyncLocalStorage: each step sets it to its name. */
  saw: string | undefined;
}

export type History = Awaited<ReturnType<typeof perform>>;

const NEVER = Number.POSITIVE_INFINITY;
const user = new AsyncLocalStorage<string>();

/** Runs a plan on a real dispatcher. Every action pauses first, and each tick lets one go on, so none of them race. */
export async function perform(plan: Step[], schedule: number[]) {
  const { events, reported } = setUp({ maxDeferred: MAX_DEFERRED });
  const spans: Span[] = [];
  const calls: Call[] = [];
  const paused: (() => void)[] = [];
  const pause = () => new Promise<void>((resume) => paused.push(resume));
  let tick = 0;

  async function runAll(steps: Step[], place: Place) {
    for (const step of steps) {
      const running = run(step, place);
      if (step.awaited) await running;
    }
    await pause();
  }

  async function run(step: Step, { units, scope }: Place) {
    await pause();
    const name = `${step.kind}${spans.length}`;
    const span: Span = { name, step, units, scope, began: tick, ended: NEVER, settled: NEVER, outcome: 'pending' };
    spans.push(span);
    span.outcome = await user
      .run(name, start, span)
      .catch((error) => (error instanceof DispatchError ? 'collected' : `${error}`));
    span.settled = tick;
  }

  async function start(span: Span): Promise<string> {
    const { step, name, units, scope } = span;
    if (step.kind === 'unit') {
      const work = async () => {
        await runAll(step.body, { units: step.independent ? [span] : [span, ...units], scope });
        span.ended = tick;
        if (step.rejects) throw 'rolled back';
        return 'committed';
      };
      return events.unitOfWork(() => user.run('transaction', work), { independent: step.independent });
    }
    if (step.kind === 'scope') {
      const response = events.responseScope();
      const handling = response.run(() => runAll(step.body, { units, scope: span }));
      if (!step.hangsUp) await handling;
      await pause();
      span.ended = tick;
      await response.finish();
      return 'finished';
    }
    for (const [index, listener] of step.listeners.entries()) subscribe(span, `${name}/${index}`, listener);
    const { stopped } = isSync(step) ? events.dispatchSync(name) : await events.dispatch(name);
    return stopped ? 'stopped' : 'completed';
  }

  function subscribe(span: Span, name: string, { delivery, body, end }: ListenerPlan) {
    const inline = delivery === 'inline';
    const listener = (_: unknown, context: EventContext) => {
      const call = { listener: name, began: tick, ended: NEVER, saw: user.getStore() };
      calls.push(call);
      const finish = () => {
        call.ended = tick;
        if (end === 'stop') context.stopPropagation();
        else if (end !== 'return') throw 'failed';
      };
      return body ? runAll(body, { units: inline ? span.units : [], scope: span.scope }).then(finish) : finish();
    };
    const errorPolicy = inline && (end === 'collect' || end === 'report') ? end : undefined;
    events.on(span.name, listener, { name, delivery, errorPolicy });
  }

  /** For each tick, when a `drain` called at its end resolved. */
  const drained: number[] = [];
  void runAll(plan, { units: [], scope: undefined });
  for (; paused.length > 0; tick++) {
    const asked = tick;
    paused.splice((schedule[tick % schedule.length] as number) % paused.length, 1)[0]?.();
    await quiet();
    drained[asked] = NEVER;
    void events.drain().then(() => {
      drained[asked] = tick;
    });
    await quiet();
  }
  const reports = reported.map(({ listener, error }) => `${listener} ${(error as { code?: string }).code ?? error}`);
  return { spans, calls, reports, drained, room: await roomIn(events) };
}

export function isSync(step: Step) {
  return (
    step.kind === 'dispatch' &&
    step.sync &&
    step.listeners.every(({ delivery, body }) => delivery !== 'inline' || !body)
  );
}
