import type { AsyncResource } from 'node:async_hooks';
import { asyncHooks, currentFrame, type Frame, frameStorage, runInFrame } from './frame.js';

/** The values of every AsyncLocalStorage, the application's too, as they were when it was captured. */
export interface AsyncContext {
  readonly frame: Frame;
  /** Runs work with those values, and with the given frame. */
  run<Result>(frame: Frame, work: () => Result): Result;
}

/** What `enterWith` does in a resource: it lasts for that call, or it stays there as before Node 24, or it throws. */
let enterWith: 'temporary' | 'lasting' | 'missing' | undefined;

export function captureAsyncContext(): AsyncContext {
  const { AsyncLocalStorage, AsyncResource } = asyncHooks();
  const frame = currentFrame();
  if (AsyncResource) {
    enterWith ??= probeEnterWith(new AsyncResource('tidings'));
    if (enterWith !== 'missing') return new CapturedResource(frame, new AsyncResource('tidings'), AsyncResource);
  }
  // `snapshot` does the same as a resource, at many times the cost on Node 20.
  const snapshot = AsyncLocalStorage?.snapshot?.();
  return { frame, run: (next, work) => (snapshot ? snapshot(() => runInFrame(next, work)) : runInFrame(next, work)) };
}

function probeEnterWith(resource: AsyncResource): typeof enterWith {
  const probe = { key: resource, value: undefined, rest: undefined };
  try {
    resource.runInAsyncScope(() => frameStorage()?.enterWith(probe));
    return resource.runInAsyncScope(currentFrame) === probe ? 'lasting' : 'temporary';
  } catch {
    return 'missing';
  }
}

class CapturedResource implements AsyncContext {
  constructor(
    readonly frame: Frame,
    private readonly resource: AsyncResource,
    private readonly Resource: typeof AsyncResource,
  ) {}

  run<Result>(frame: Frame, work: () => Result): Result {
    // The scope restores the frame, so `enterWith` does what the storage's `run` would, at half the cost on Node 24.
    const enter = (): Result => {
      frameStorage()?.enterWith(frame);
      return work();
    };
    if (enterWith === 'temporary') return this.resource.runInAsyncScope(enter);
    // In a copy, so that what one listener enters does not reach the next.
    return this.resource.runInAsyncScope(() => new this.Resource('tidings').runInAsyncScope(enter));
  }
}
