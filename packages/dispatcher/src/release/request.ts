import { causes } from '../guard/causes.js';
import { type Ambient, currentFrame, type Frame, valueIn, withValue } from '../runtime/frame.js';

/** What is needed to put a request's frame together again. Plain data, since all copies of Tidings share it. */
export interface RequestState {
  /** The frame at its adapter. */
  frame: Frame;
  /** What its middleware has entered since then, oldest first. */
  entered: Set<{ readonly key: object; readonly value: unknown; readonly afterResponse: boolean }> | undefined;
  /** Whether middleware before its adapter had opened a unit of work. */
  startedInUnit: boolean;
  responded: boolean;
}

const STATES = Symbol.for('tidings.requests.1');
const globals = globalThis as { [STATES]?: WeakMap<object, RequestState> };
globals[STATES] ??= new WeakMap();
/** By request. It is also the key under which a frame says whose it is. */
const states = globals[STATES];

export function stateOf(request: object): RequestState {
  const state = states.get(request) ?? { frame: undefined, entered: undefined, startedInUnit: false, responded: false };
  states.set(request, state);
  return state;
}

/**
 * The frame in which a request goes on. A pooled connection calls back in the context that opened it, which may be
 * another request's: nothing of that is kept, and all of this request's is restored.
 */
export function frameFor(state: RequestState, current: Frame): Frame {
  const owner = valueIn(current, states);
  if (owner === state) return current;
  if (!state.frame) return withValue(owner ? undefined : current, states, state);
  let frame: Frame = state.frame;
  for (const { key, value } of state.entered ?? []) frame = withValue(frame, key, value);
  return frame;
}

/** Whether there are signs that this request has opened a unit or a container which `frameFor` cannot give back. */
export function hasLostUnitOrContainer(state: RequestState, current: Frame): boolean {
  const owner = valueIn(current, states) as RequestState | undefined;
  if (!owner || owner === state || causes.current()) return false;
  // Both came through the same middleware, so this one had a unit before its adapter too.
  if (!state.frame && owner.startedInUnit) return true;
  // The owner had already been answered when this value was entered, so this request's middleware entered it.
  return [...(owner.entered ?? [])].some(
    ({ key, value, afterResponse }) => afterResponse && valueIn(current, key) === value,
  );
}

/** Offers each value that was there before the adapter to its `Ambient`, which decides whether it is the request's. */
export function adopt(before: Frame, frame: Frame): Frame {
  for (let entry = before; entry; entry = entry.rest) {
    const { key, value } = entry;
    const isKept = valueIn(frame, key) === value;
    const adopted = (key as Ambient<unknown>).adopt?.(value, isKept ? 'unknown' : 'another request');
    if (isKept && adopted !== undefined) frame = withValue(frame, key, adopted);
  }
  return frame;
}

/** Has the current request's adapter, mounted again, restore this value, until the result is called. */
export function keepForRequest<Value>(ambient: Ambient<Value>, value: Value): (() => void) | undefined {
  const state = valueIn(currentFrame(), states) as RequestState | undefined;
  // What a listener enters is not around the request's middleware.
  if (!state || causes.current()) return undefined;
  const entry = { key: ambient, value, afterResponse: state.responded };
  state.entered ??= new Set();
  state.entered.add(entry);
  return () => state.entered?.delete(entry);
}

/** The end of a message about work that may have run in a context that is not its own. */
export const foreignContextAdvice =
  'A callback from a pooled connection runs in the context that opened the connection: wrap it in AsyncResource.bind, ' +
  'or mount the afterResponse adapter again after it.';
