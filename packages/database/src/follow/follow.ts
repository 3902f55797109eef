import { Ambient, captureFrame } from '@tidings/dispatcher/integration';
import { judge } from '../outcome/verdict.js';
import { Attempt, currentAttempt, type Plan } from './attempt.js';
import type { Turns } from './turns.js';

/** Calls the library's transaction function. Each time that calls back, it has `open` start an attempt. */
export type Begin<Result> = (open: (transaction: unknown) => Attempt) => PromiseLike<Result>;

/** One call of a transaction function, until the library has settled it. */
interface Call {
  readonly plan: Plan;
  attempt: Attempt | undefined;
  settled: boolean;
}

/** The calls around the running code, innermost first. Unlike units, they stay around a deferred listener. */
const calls = new Ambient<readonly Call[]>('tidings/database');

function openCalls(): Call[] {
  return calls.get()?.filter(({ settled }) => !settled) ?? [];
}

/** The innermost attempt on this source that is waiting for the running code, whatever unit that is in. */
export function enclosingAttempt(source: Plan['source']): Attempt | undefined {
  return openCalls().find(({ plan }) => plan.source === source)?.attempt;
}

/**
 * Makes one transaction or savepoint a unit of work. That unit holds a nested one for each attempt, so the listeners of
 * all attempts run only when the library has let go of its connection.
 */
export async function follow<Result>(
  plan: Plan,
  begin: Begin<Result>,
  turns: Turns | undefined = plan.parent?.turns,
): Promise<Result> {
  const { events, sql } = plan.source;
  const outer = currentAttempt(events);
  // No unit around it can take a real COMMIT back, so none may drop its deliveries either.
  const unit = events.beginUnit({ independent: !plan.parent });
  const call: Call = { plan, attempt: undefined, settled: false };

  const beginInUnit = async (): Promise<Result> => {
    const restore = captureFrame();
    return begin((transaction) => {
      // The library is trying again.
      void call.attempt?.end('rolledBack');
      // `begin` may itself have begun a transaction that is followed.
      const open = (): Attempt => new Attempt(plan, transaction, currentAttempt(events) ?? outer);
      // A pool of callbacks may have lost the caller's context. If not, what `begin` has added to it stays.
      call.attempt = calls.get()?.includes(call) ? open() : restore(open);
      if (call.settled) void call.attempt.end('rolledBack');
      return call.attempt;
    });
  };
  const start = (): Promise<Result> => unit.run(() => calls.run([call, ...openCalls()], beginInUnit));
  const [settled] = await Promise.allSettled([turns ? turns.take(start) : start()]);
  call.settled = true;

  const { outcome, result } = await judge(call.attempt, settled, sql?.outside);
  await Promise.all([call.attempt?.end(outcome), unit.end(outcome)]);
  if (result.status === 'rejected') throw result.reason;
  return result.value as Result;
}
