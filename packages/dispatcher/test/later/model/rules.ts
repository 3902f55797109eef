import type { History, Span } from './perform.js';
import type { ListenerPlan } from './plan.js';

/** A moment that a booking has to wait for. */
interface Moment {
  tick: number;
  of: Span;
}

export interface Booking {
  listener: string;
  delivery: ListenerPlan['delivery'];
  booked: number;
  fate: string;
  /** For one that runs: the last of the moments that it waits for. */
  release: Moment | undefined;
  sees: string;
}

const rejects = ({ step }: Span) => step.kind === 'unit' && step.rejects;
const endOf = (span: Span): Moment => ({ tick: span.ended, of: span });
const last = (moments: Moment[]) => moments.reduce((a, b) => (b.tick > a.tick ? b : a));

/** Where the outermost unit around a step was called, or else the step itself. A resolved unit does not count. */
function originOf(span: Span): Span {
  if (span.step.kind === 'unit' && span.step.independent) return span;
  const unit = span.units.find((unit) => rejects(unit) || unit.ended > span.began);
  return unit ? originOf(unit) : span;
}

function fateOf(dispatch: Span, delivery: string, booked: number, end: number, cutShort: boolean): [string, Moment?] {
  const { units, scope } = dispatch;
  if (units.some((unit) => rejects(unit) && unit.ended < booked)) return ['reported'];
  if (delivery === 'afterRollback') return units.some(rejects) ? ['runs', last(units.map(endOf))] : ['not needed'];
  if (cutShort) return ['cut short'];
  if (units.some(rejects)) return ['rolled back'];
  const response = delivery === 'afterResponse' && scope ? [endOf(scope)] : [];
  return ['runs', last([{ tick: end, of: dispatch }, ...units.map(endOf), ...response])];
}

/** What the rules ask for. It keeps no queues: each booking is judged alone, from when the things around it ended. */
export function predict({ spans, calls }: History) {
  const bookings: Booking[] = [];
  const ran: string[] = [];
  const reports: string[] = [];
  const outcomes: Record<string, string> = {};
  /** From when to when `drain` has to wait. */
  const busy: [number, number][] = [];
  const endOfCall = (name: string) => calls.find(({ listener }) => listener === name)?.ended ?? Number.NaN;

  for (const span of spans) {
    const { step, name } = span;
    if (step.kind === 'scope') outcomes[name] = 'finished';
    if (step.kind === 'unit') {
      outcomes[name] = step.rejects ? 'rolled back' : 'committed';
      busy.push([span.began, span.ended]);
    }
    if (step.kind !== 'dispatch') continue;

    const turns: (ListenerPlan & { listener: string; booked: number })[] = [];
    const ends: string[] = [];
    let now = span.began;
    for (const [index, plan] of step.listeners.entries()) {
      const listener = `${name}/${index}`;
      if (plan.delivery !== 'inline') {
        turns.push({ ...plan, listener, booked: now });
        continue;
      }
      ran.push(listener);
      ends.push(plan.end);
      now = endOfCall(listener);
      if (plan.end === 'report') reports.push(`${listener} failed`);
      if (plan.end === 'stop' || plan.end === 'throw') break;
    }
    const cutShort = ends.includes('throw');
    if (ends.includes('collect')) outcomes[name] = 'collected';
    else if (cutShort) outcomes[name] = 'failed';
    else outcomes[name] = ends.includes('stop') ? 'stopped' : 'completed';
    busy.push([span.began, now]);

    for (const { listener, delivery, booked, end } of turns) {
      const [fate, release] = fateOf(span, delivery, booked, now, cutShort);
      bookings.push({ listener, delivery, booked, fate, release, sees: originOf(span).name });
      if (fate === 'reported') reports.push(`${listener} TIDINGS_UNIT_ROLLED_BACK`);
      if (!release) continue;
      ran.push(listener);
      busy.push([release.tick, endOfCall(listener)]);
      if (end !== 'return' && end !== 'stop') reports.push(`${listener} failed`);
    }
  }

  const idleFrom = (tick: number): number =>
    busy.some(([from, to]) => from <= tick && tick < to) ? idleFrom(tick + 1) : tick;
  return { bookings: bookings.sort((a, b) => a.booked - b.booked), ran, reports, outcomes, idleFrom };
}
