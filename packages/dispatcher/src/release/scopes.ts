import type { Context } from '../call/context.js';
import { aBoolean, aFunction, checkOptions, refuse } from '../errors/arguments.js';
import { type Cause, causes } from '../guard/cause.js';
import type { DispatchHooks } from '../intercept/dispatch-hooks.js';
import { type AsyncContext, captureAsyncContext } from '../runtime/async-context.js';
import { Ambient, type Frame, requireAsyncContext } from '../runtime/frame.js';
import { promiseOf } from '../runtime/thenable.js';
import { DeferredDispatch } from './deferred-dispatch.js';
import { PendingResponse, type ResponseScope } from './response-scope.js';
import type { Scheduler } from './scheduler.js';
import { UnitOfWork, uncommitted } from './unit-of-work.js';

const UNIT_RULES = { independent: aBoolean };

/** Opens a dispatcher's units of work and response scopes, and knows which of them the running code is in. */
export class Scopes {
  private readonly ambient = new Ambient<{ unit?: UnitOfWork; response?: PendingResponse }>('unitOfWork');

  constructor(private readonly scheduler: Scheduler) {}

  currentUnit(): UnitOfWork | undefined {
    return uncommitted(this.ambient.get()?.unit);
  }

  currentResponse(): PendingResponse | undefined {
    const response = this.ambient.get()?.response;
    return response?.held && response;
  }

  async runUnit<Result>(work: () => Result | PromiseLike<Result>, options: { independent?: boolean }): Promise<Result> {
    if (typeof work !== 'function') refuse('The work of a unit', aFunction[0], work);
    checkOptions('unitOfWork', options, UNIT_RULES);
    const around = this.ambient.get();
    const unit = new UnitOfWork(options.independent ? undefined : uncommitted(around?.unit));
    const running = this.ambient.run({ unit, response: around?.response }, () => start(work));
    this.scheduler.activity.begin();
    try {
      const result = await running;
      unit.end('committed');
      return result as Result;
    } finally {
      if (unit.state === 'open') unit.end('rolledBack');
      const released = this.scheduler.release(unit.held, unit);
      unit.held = [];
      if (released) await released;
      this.scheduler.activity.end();
    }
  }

  openResponse(): ResponseScope {
    requireAsyncContext('responseScope');
    const response = new PendingResponse();
    // Kept out of the response: a promise holds on to its context, and with that to any earlier scope.
    let finished: Promise<void> | undefined;
    return {
      run: (work) =>
        typeof work === 'function'
          ? this.ambient.run({ unit: this.ambient.get()?.unit, response }, work)
          : refuse('The work of a response scope', aFunction[0], work),
      finish: () => (finished ??= response.finish(this.scheduler)),
    };
  }

  /** For the running dispatch, if it has deferred listeners. Those run where the outermost unit was called. */
  openDispatch(context: Context, payload: unknown, hooks: DispatchHooks | undefined): DeferredDispatch {
    const { unit: innermost, response } = this.ambient.get() ?? {};
    const unit = uncommitted(innermost);
    const cause = (causes.current() as Cause).permanentCopy();
    const asyncContext = unit?.caller ?? captureAsyncContext();
    const event = { context, payload, cause, response, asyncContext, frame: this.outsideUnit(asyncContext, response) };
    return new DeferredDispatch(this.scheduler, event, unit, hooks);
  }

  /** A deferred listener's frame: it is in no unit, and still in its response scope. */
  outsideUnit({ frame }: AsyncContext, response?: PendingResponse): Frame {
    return this.ambient.setIn(frame, { unit: undefined, response });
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
