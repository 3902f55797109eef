import { Dispatcher, type RunningDelivery } from '@tidings/dispatcher';
import { vi } from 'vitest';
import { quiet } from '../../../support/gate.js';
import { roomIn } from '../../../support/later.js';
import { MAX_DEFERRED } from '../perform.js';
import { behaviourOf, type LimitPlan } from './plan.js';

export interface Attempt {
  listener: number;
  event: number;
  attempt: number;
  id: string;
  began: number;
  signal: AbortSignal;
}

export type LimitHistory = Awaited<ReturnType<typeof performWithLimits>>;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs a plan on a real dispatcher and a fake clock, which moves on only when nothing else can. */
export async function performWithLimits({ listeners, commands }: LimitPlan) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 });
  const reports: string[] = [];
  const events = new Dispatcher({
    errorPolicy: 'report',
    maxDeferred: MAX_DEFERRED,
    onError: (error, { listener }) => reports.push(`${listener} ${(error as { code?: string }).code ?? error}`),
  });
  const attempts: Attempt[] = [];
  /** The events in the order of their release: by the end of their dispatch or unit, and by the end of their request. */
  const released: { event: number; at: number; unit: string; inRequest: boolean; by: 'unit' | 'request' }[] = [];

  for (const [listener, { behaviours, retry, ...options }] of listeners.entries()) {
    const when = (error: unknown) => error !== 'permanent';
    const call = (event, { attempt, id, signal }) => {
      attempts.push({ listener, event, attempt, id, signal, began: Date.now() });
      const { takes, end } = behaviourOf({ behaviours, retry, ...options }, event, attempt);
      const finish = () => {
        if (end !== 'return') throw end;
      };
      if (takes === 'no time') return finish();
      return takes === 'for ever' ? new Promise(() => {}) : sleep(takes).then(finish);
    };
    events.on('event', call, { ...options, name: `${listener}`, retry: retry && { ...retry, when } });
  }

  let serial = 0;
  /** The last one in the order, so it ends with the dispatch. */
  const dispatchEnds = new Map<number, () => void>();
  events.on('event', (event) => dispatchEnds.get(event as number)?.());
  async function run({ events: count, unit, inRequest }: LimitPlan['commands'][number]) {
    const own = Array.from({ length: count }, () => serial++);
    const release = (list: number[], by: 'unit' | 'request') =>
      released.push(...list.map((event) => ({ event, at: Date.now(), unit, inRequest, by })));
    const work = async () => {
      for (const event of own) {
        if (unit === 'none') dispatchEnds.set(event, () => release([event], 'unit'));
        await events.dispatch('event', event);
      }
      if (unit !== 'none') release(own, 'unit');
      if (unit === 'rejects') throw 'rolled back';
    };
    const handle = () => (unit === 'none' ? work() : events.unitOfWork(work).catch(() => {}));
    const scope = inRequest ? events.responseScope() : undefined;
    await (scope ? scope.run(handle) : handle());
    release(own, 'request');
    await scope?.finish();
  }
  for (const command of commands) setTimeout(() => void run(command), command.at);

  /** Each time that all is quiet. */
  const moments: { at: number; running: RunningDelivery[]; drained: boolean }[] = [];
  while (vi.getTimerCount() > 0) {
    vi.advanceTimersToNextTimer();
    // A further attempt with no delay takes a turn of its own.
    do await quiet().then(quiet);
    while (await isStirring(attempts));
    const drained = await Promise.race([events.drain().then(() => true), quiet().then(() => false)]);
    const moment = { at: Date.now(), running: events.running(), drained };
    if (moments.at(-1)?.at === moment.at) moments.pop();
    moments.push(moment);
  }
  vi.useRealTimers();
  return { attempts, released, reports, moments, room: await roomIn(events) };
}

async function isStirring(attempts: Attempt[]) {
  const { length } = attempts;
  await quiet();
  return attempts.length > length;
}
