// Follows which listener's call dispatches what: for a dispatcher's metadata, and for logs and traces.
import { refuse } from '../errors/arguments.js';
import type { DeliveryInfo } from '../intercept/interceptor.js';
import type { EventMetadata } from '../route/listener.js';
import { Ambient, type Frame, withValue } from '../runtime/frame.js';
import { type ContextSource, randomId } from './context.js';

/**
 * One call of a listener, as the code inside it sees it. That gets the same object across `await` and in its timers.
 */
export interface CallInfo {
  readonly dispatchId: string;
  readonly event: string;
  readonly listener: string;
}

/** What the running code is an effect of. Timers keep it alive, so it holds no payload. */
interface Origin extends Pick<EventMetadata, 'causationId' | 'correlationId'> {
  /** Whether the correlation id came from `withCorrelationId`, and not from a dispatch. */
  readonly isSupplied?: boolean | undefined;
}

interface Call {
  readonly dispatcher: object;
  readonly subscriptionId: number;
  readonly call: CallInfo;
}

const NONE: Origin = {};

// A request starts a chain of its own, even on a server that a listener has started.
export const origins: Ambient<Origin> = new Ambient('The option metadata', ({ correlationId, isSupplied }) =>
  isSupplied ? { correlationId, isSupplied } : NONE,
);

/** The innermost listener's call on each dispatcher, for logs and traces. */
const calls = new Ambient<readonly Call[]>('Tracing', () => []);

/**
 * For a `deliver` hook, around its `proceed`: runs `work` as the listener's call, so that `currentCall` finds it. All
 * hooks that ask share one call.
 */
export function runInCall(
  dispatcher: object,
  { dispatch, listener }: DeliveryInfo,
  work: (call: CallInfo) => void,
): void {
  const around = calls.get() ?? [];
  const current = around.find((each) => each.dispatcher === dispatcher);
  if (current?.call.dispatchId === dispatch.id && current.subscriptionId === listener.id) {
    work(current.call);
    return;
  }

  const call = { dispatchId: dispatch.id, event: dispatch.event, listener: listener.name };
  const inside = [...around.filter((each) => each !== current), { dispatcher, subscriptionId: listener.id, call }];
  calls.run(inside, () => work(call));
}

/** The innermost `runInCall` of this dispatcher around the calling code. In a `dispatch` hook, that is the cause. */
export function currentCall(dispatcher: object): CallInfo | undefined {
  return calls.get()?.find((each) => each.dispatcher === dispatcher)?.call;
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

/** A frame in which each dispatch is an effect of this one. Without metadata, that is the frame as it is. */
export function withOrigin(frame: Frame, dispatch: ContextSource): Frame {
  const { correlationId } = dispatch;
  return correlationId === undefined ? frame : withValue(frame, origins, { causationId: dispatch.id, correlationId });
}
