import type { Attempt, LimitHistory } from './perform.js';
import { behaviourOf, type LimitedListener, type LimitPlan } from './plan.js';

/** How an attempt ends, by its listener's options alone. */
function fateOf(plan: LimitedListener, event: number, attempt: number) {
  const { takes, end } = behaviourOf(plan, event, attempt);
  const needs = { 'no time': 0, 'for ever': Infinity }[takes] ?? (takes as number);
  const timesOut = needs > (plan.timeoutMs ?? Infinity);
  const own = end === 'return' || takes === 'for ever' ? [] : [end];
  const errors = timesOut ? ['TIDINGS_TIMEOUT', ...own] : own;
  const isRetried = errors.length > 0 && errors[0] !== 'permanent' && attempt < (plan.retry?.attempts ?? 1);
  return { lasts: timesOut ? (plan.timeoutMs as number) : needs, timesOut, errors, isRetried };
}

/** Which attempts the rules ask for, and what `onError` is to hear. */
export function predictAttempts({ listeners }: LimitPlan, { released }: LimitHistory) {
  const attempts: string[] = [];
  const reports: string[] = [];
  const seen = new Set<string>();
  for (const [listener, plan] of listeners.entries()) {
    for (const { event, unit } of released.filter(({ by }) => by === 'unit')) {
      const runs = plan.delivery === 'inline' || (plan.delivery === 'afterRollback') === (unit === 'rejects');
      for (let attempt = 1; runs; attempt++) {
        const { errors, timesOut, isRetried } = fateOf(plan, event, attempt);
        attempts.push(`${listener} ${event} ${attempt} ${timesOut}`);
        reports.push(...errors.map((error) => `${listener} ${error}`));
        if (timesOut) seen.add(`${plan.delivery} timed out`);
        if (!isRetried) break;
        seen.add(`${plan.delivery} retried`);
      }
    }
  }
  return { attempts, reports, seen };
}

/** The rules on when attempts run, as a list of those that were broken. It adds what it has met to `seen`. */
export function breachesOfLimits({ listeners }: LimitPlan, history: LimitHistory, seen: Set<string>) {
  const { attempts, released, moments } = history;
  const found: string[] = [];
  const planOf = ({ listener }: Attempt) => listeners[listener] as LimitedListener;
  const endOf = (each: Attempt) => each.began + fateOf(planOf(each), each.event, each.attempt).lasts;
  const atWork = (at: number) => attempts.filter((each) => each.began <= at && at < endOf(each));
  const releaseOf = (each: Attempt) =>
    released.findIndex(({ event, by, inRequest }) => {
      return event === each.event && (by === 'request') === (inRequest && planOf(each).delivery === 'afterResponse');
    });
  const previousOf = ({ listener, event, attempt }: Attempt) =>
    attempts.find((each) => each.listener === listener && each.event === event && each.attempt === attempt - 1);

  for (const [index, each] of attempts.entries()) {
    const { retry, concurrency = Infinity, delivery } = planOf(each);
    const siblings = (at: number) => atWork(at).filter(({ listener }) => listener === each.listener).length;
    const previous = previousOf(each);
    const least = (retry?.delaySeconds ?? 0) * 1000 * 2 ** (each.attempt - 2);
    const due = previous ? endOf(previous) + 2 * least : (released[releaseOf(each)]?.at as number);
    const hasQueue = concurrency < Infinity;
    const overtakes = (other: Attempt) =>
      other.listener === each.listener && other.attempt === 1 && releaseOf(other) < releaseOf(each);
    if (hasQueue && each.began > due) seen.add(`${delivery} queued`);
    const rules = {
      'ran beside too many': siblings(each.began) > concurrency,
      'waited with a slot free':
        (hasQueue || previous) && moments.some(({ at }) => due <= at && at < each.began && siblings(at) < concurrency),
      'overtook an earlier one': hasQueue && !previous && attempts.slice(index + 1).some(overtakes),
      'came before its back-off': previous && each.began < endOf(previous) + Math.floor(least),
      'changed its id': previous && previous.id !== each.id,
      'shared its signal': previous?.signal === each.signal,
    };
    for (const [rule, broken] of Object.entries(rules)) if (broken) found.push(`attempt ${index} ${rule}`);
  }

  for (const { at, running, drained } of moments) {
    const label = ({ listener, id, attempt }) => `${listener} ${id} ${attempt}`;
    const listed = (isRunning: boolean) => running.filter(({ state }) => (state === 'running') === isRunning);
    const isPending = (each: Attempt) => {
      const previous = previousOf(each);
      const since = previous ? endOf(previous) : (released[releaseOf(each)]?.at as number);
      return planOf(each).delivery !== 'inline' && since <= at && at < each.began;
    };
    const pending = attempts.filter(isPending);
    const differ = (a, b) => `${a.map(label).sort()}` !== `${b.map(label).sort()}`;
    if (differ(listed(true), atWork(at))) found.push(`at ${at} running is wrong`);
    if (differ(listed(false), pending)) found.push(`at ${at} the queued are wrong`);
    if (drained !== (atWork(at).length + pending.length === 0)) found.push(`at ${at} drain is wrong`);
  }
  return found;
}
