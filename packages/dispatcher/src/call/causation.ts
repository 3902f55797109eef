// Follows which listener's call dispatches what: for a dispatcher's metadata, and for logs and traces.
import { refuse } from '../errors/arguments.js';
import type { DeliveryInfo } from '../intercept/interceptor.js';
import type { EventMetadata } from '../route/listener.js';
import { Ambient } from '../runtime/frame.js';
import { type ContextSource, randomId } from './context.js';

/**
 * One call of a listener, as the code inside it sees it. That gets the same object across `await` and in its timers.
 */
export interface CallInfo {
  readonly dispatchId: string;
  readonly event: string;
  readonly listener: string;
}

/** What the running code is an effect of. Timers keep it alive, so it holds no payload and nothing of earlier calls. */
interface Origin extends Pick<EventMetadata, 'causationId' | 'correlationId'> {
  /** The innermost listener's call on each dispatcher. */
  readonly calls: readonly { readonly dispatcher: object; readonly subscriptionId: number; readonly call: CallInfo }[];
  /** Whether the correlation id came from `withCorrelationId`, and not from a dispatch. */
  readonly isSupplied?: boolean | undefined;
}

const NONE: Origin = { calls: [] };

// A request starts a chain of its own, even on a server that a listener has started.
export const origins: Ambient<Origin> = new Ambient('Tracing', ({ correlationId, isSupplied }) =>
  isSupplied ? { calls: [], correlationId, isSupplied } : NONE,
);

/**
 * For a `deliver` hook, around its `proceed`: runs `work` as the listener's call, so that `currentCall` finds it. All
 * hooks that ask share one call.
 */
export function runInCall(
  dispatcher: object,
  { dispatch, listener }: DeliveryInfo,
  work: (call: CallInfo) => void,
): void {
  const around = origins.get() ?? NONE;
  const current = around.calls.find((each) => each.dispatcher === dispatcher);
  if (current?.call.dispatchId === dispatch.id && current.subscriptionId === listener.id) {
    work(current.call);
    return;
  }

  const call = { dispatchId: dispatch.id, event: dispatch.event, listener: listener.name };
  const calls = [...around.calls.filter((each) => each !== current), { dispatcher, subscriptionId: listener.id, call }];
  const { id: causationId, correlationId } = dispatch;
  // A dispatcher that is only traced leaves the ids to those that have metadata.
  const origin = correlationId === undefined ? { ...around, calls } : { calls, causationId, correlationId };
  origins.run(origin, () => work(call));
}

/** The innermost `runInCall` of this dispatcher around the calling code. In a `dispatch` hook, that is the cause. */
export function currentCall(dispatcher: object): CallInfo | undefined {
  return origins.get()?.calls.find((each) => each.dispatcher === dispatcher)?.call;
}

/** The id and the metadata of a dispatch that starts now. */
export function identify(occurredAt = Date.now()): ContextSource {
  const id = randomId();
  const { causationId, correlationId = id } = origins.get() ?? NONE;
  return { id, occurredAt: new Date(occurredAt), causationId, correlationId };
}

/** The origin of work that has this correlation id. It takes a header as any server gives it. */
export function originWith(header: string | readonly string[] | null | undefined): Origin {
  const correlationId: unknown = (Array.isArray(header) ? header[0] : header) ?? '';
  if (typeof correlationId !== 'string') refuse('A correlation id', 'a string', correlationId);
  const around = origins.get() ?? NONE;
  return correlationId ? { ...around, correlationId, isSupplied: true } : around;
}

/** Runs `onError` so that an alarm which it dispatches belongs to the chain of the dispatch that failed. */
export function asEffectOf(dispatch: ContextSource, work: () => void): void {
  const { correlationId } = dispatch;
  if (correlationId === undefined) work();
  else origins.run({ calls: (origins.get() ?? NONE).calls, causationId: dispatch.id, correlationId }, work);
}
