import { withOrigin } from '../call/causation.js';
import type { Context, ContextSource } from '../call/context.js';
import { outsideAttempts } from '../call/timed-attempt.js';
import { drain } from '../call/unfinished.js';
import { aBoolean, aFunction, checkOptions, oneOf, type Rule, refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { incurable, TidingsError } from '../errors/tidings-error.js';
import type { Cause } from '../guard/cause.js';
import { causes } from '../guard/causes.js';
import type { DispatchHooks } from '../intercept/dispatch-hooks.js';
import { type Route } from '../route/route.js';
import { type AsyncContext, captureAsyncContext, runInNewScope } from '../runtime/async-context.js';
import {
  Ambient,
  currentFrame,
  type Frame,
  requireAsyncContext,
  runInFrame,
  valueIn,
  withValue,
} from '../runtime/frame.js';
import { promiseOf } from '../runtime/thenable.js';
import { DeferredDispatch } from './deferred-dispatch.js';
import { adopt, frameFor, hasLostUnitOrContainer, keepForRequest, type RequestState, stateOf } from './request.js';
import { PendingResponse, type ResponseScope } from './response-scope.js';
import type { Scheduler } from './scheduler.js';
import { type OpenUnit, type OpenUnitOptions, UnitOfWork, uncommitted } from './unit-of-work.js';

interface Enclosing {
  readonly unit: UnitOfWork | undefined;
  readonly response: PendingResponse | undefined;
}

const anObjectOrFunction: Rule = ['an object', (value) => Object(value) === value];
const anOutcome = oneOf('committed', 'rolledBack', 'unknown');
const SCOPE_RULES = { request: anObjectOrFunction };
const UNIT_RULES = { independent: aBoolean };
const OPEN_UNIT_RULES = { ...UNIT_RULES, transaction: anObjectOrFunction };
const LOST_UNIT_OR_CONTAINER =
  "A request reached the afterResponse adapter in another request's async context, and goes on outside the unit of work " +
  'or child container that its middleware had opened. Mount the adapter first, and again directly after middleware ' +
  'that calls back from a pooled connection, or wrap that callback in AsyncResource.bind.';

/** Opens a dispatcher's units of work and response scopes, and knows which of them the running code is in. */
export class Scopes {
  private readonly ambient = new Ambient<Enclosing>('unitOfWork');

  constructor(private readonly scheduler: Scheduler) {}

  currentUnit(): UnitOfWork | undefined {
    return uncommitted(this.ambient.get()?.unit);
  }

  requireUnit(event: string, listener: string): void {
    if (this.currentUnit()) return;
    const problem = `Listener ${quote(listener)} of ${quote(event)} requires a unit of work, and the event was dispatched outside any.`;
    const advice =
      'Dispatch inside the callback of a transaction on a bound database, or inside unitOfWork. If the listener needs neither, give it requireUnit: false.';
    throw incurable(new TidingsError('TIDINGS_NO_UNIT', `${problem} ${advice}`));
  }

  currentResponse(): PendingResponse | undefined {
    const response = this.ambient.get()?.response;
    return response?.held && response;
  }

  async runUnit<Result>(work: () => Result | PromiseLike<Result>, options: { independent?: boolean }): Promise<Result> {
    if (typeof work !== 'function') refuse('The work of a unit', aFunction[0], work);
    checkOptions('unitOfWork', options, UNIT_RULES);
    requireAsyncContext('unitOfWork');
    const around = this.ambient.get();
    const unit = new UnitOfWork(options.independent ? undefined : uncommitted(around?.unit));
    const inside = { unit, response: around?.response };
    const forget = inside.response && keepForRequest(this.ambient, inside);
    const running = runInNewScope(withValue(currentFrame(), this.ambient, inside), () => start(work));
    const entry = this.scheduler.unfinished.beginAwaited('a transaction or unit of work');
    try {
      const result = await running;
      unit.end('committed');
      return result as Result;
    } finally {
      if (unit.state === 'open') unit.end('rolledBack');
      forget?.();
      const released = this.release(unit);
      if (released) await released;
      entry.end();
    }
  }

  beginUnit(options: OpenUnitOptions): OpenUnit {
    checkOptions('beginUnit', options, OPEN_UNIT_RULES);
    requireAsyncContext('beginUnit');
    const around = this.ambient.get();
    const unit = new UnitOfWork(options.independent ? undefined : uncommitted(around?.unit), options.transaction);
    const inside = { unit, response: around?.response };
    const forget = inside.response && keepForRequest(this.ambient, inside);
    const entry = this.scheduler.unfinished.beginAwaited('a transaction or unit of work');
    const end: OpenUnit['end'] = async (outcome) => {
      if (!anOutcome[1](outcome)) refuse('The outcome of a unit', anOutcome[0], outcome);
      if (unit.state !== 'open') return;
      unit.end(outcome);
      forget?.();
      const released = this.release(unit);
      if (released) await released;
      entry.end();
    };
    return { info: unit, run: (work) => runInNewScope(withValue(currentFrame(), this.ambient, inside), work), end };
  }

  runInChosenUnit<Result>(choose: () => OpenUnit | undefined, work: () => Result): Result {
    const around = this.ambient.get();
    // Only an uncommitted unit is kept, or work that starts the next call from inside the last would keep them all.
    const outer = uncommitted(around?.unit);
    const inside = {
      get unit(): UnitOfWork | undefined {
        return (choose()?.info as UnitOfWork | undefined) ?? outer;
      },
      response: around?.response,
    };
    return this.ambient.run(inside, work);
  }

  private release(unit: UnitOfWork): Promise<void> | undefined {
    const { held } = unit;
    unit.held = [];
    return this.scheduler.release(held, unit);
  }

  openResponse(options: { readonly request?: object | undefined }): ResponseScope {
    requireAsyncContext('responseScope');
    checkOptions('responseScope', options, SCOPE_RULES);
    const { unfinished } = this.scheduler;
    unfinished.findResponse ??= () => this.ambient.get()?.response?.unfinished;
    unfinished.openResponses.add(1);
    const response = new PendingResponse();
    const request = options.request && stateOf(options.request);
    let started = false;
    // Kept out of the response: a promise holds on to its context, and with that to any earlier scope.
    let finished: Promise<void> | undefined;
    const run: ResponseScope['run'] = (work) => {
      if (typeof work !== 'function') refuse('The work of a response scope', aFunction[0], work);
      if (request && hasLostUnitOrContainer(request, currentFrame())) this.reportLoss();
      if (request && !started) {
        started = true;
        return runInFrame(this.startRequest(request, response), work);
      }
      const frame = request ? frameFor(request, currentFrame()) : currentFrame();
      const unit = (valueIn(frame, this.ambient) as Enclosing | undefined)?.unit;
      return runInFrame(withValue(frame, this.ambient, { unit, response }), work);
    };
    const finish = (): Promise<void> => {
      if (request) request.responded = true;
      finished ??= response.finish(this.scheduler);
      return finished;
    };
    return { run, finish, drain: () => drain(response.unfinished) };
  }

  /** A request's first frame. It keeps what its own earlier middleware has opened, and nothing of another request. */
  private startRequest(request: RequestState, response: PendingResponse): Frame {
    const before = currentFrame();
    const inherited = frameFor(request, before);
    const around = (valueIn(inherited, this.ambient) as Enclosing | undefined)?.unit;
    const unit = uncommitted(around)?.claimFor(response);
    if (unit) request.startedInUnit = true;
    // Another request started in it, so this one has come through the same middleware, and had a unit of its own.
    else if (around?.wasClaimed) this.reportLoss();
    const frame = withValue(inherited, this.ambient, { unit, response });
    request.frame = before ? runInFrame(frame, () => adopt(before, frame)) : frame;
    return request.frame;
  }

  private reportLoss(): void {
    const error = new TidingsError('TIDINGS_FOREIGN_CONTEXT', LOST_UNIT_OR_CONTAINER);
    runInFrame(undefined, () => this.scheduler.report(error, { event: '**', listener: 'afterResponse' }));
  }

  /** For the running dispatch, if it has deferred listeners. Those run where the outermost unit was called. */
  openDispatch(route: Route, context: Context, payload: unknown, hooks: DispatchHooks | undefined): DeferredDispatch {
    const { unit: innermost, response } = this.ambient.get() ?? {};
    const unit = uncommitted(innermost);
    const cause = causes.current() as Cause;
    const asyncContext = unit?.caller ?? captureAsyncContext();
    const frame = this.frameOfDeliveries(asyncContext, context, response);
    const event = { context, payload, cause, response, asyncContext, frame };
    return new DeferredDispatch(this.scheduler, route, event, unit, hooks);
  }

  /** A deferred listener is an effect of its dispatch. It is in no unit or timed attempt, and still in its response. */
  frameOfDeliveries({ frame }: AsyncContext, dispatch: ContextSource, response?: PendingResponse): Frame {
    return withValue(withOrigin(outsideAttempts(frame), dispatch), this.ambient, { unit: undefined, response });
  }
}

/** Like `async () => work()`, with two promises fewer. A lazy query starts here, inside the unit. */
function start(work: () => unknown): unknown {
  try {
    const result = work();
    return promiseOf(result) ?? result;
  } catch (error) {
    return Promise.reject(error);
  }
}
