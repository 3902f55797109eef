import type { DispatchInfo } from '@tidings/dispatcher';
import type { CallInfo } from '@tidings/dispatcher/integration';

const HEADER = 'tidings-causation-id';

/** Sends the cause along with the dispatch's jobs, unless its metadata does so. */
export function carryCause({ headers, correlationId }: DispatchInfo, cause: CallInfo | undefined): void {
  if (headers && cause && correlationId === undefined) headers[HEADER] = cause.dispatchId;
}

/** The id of the dispatch that caused this one, as far as its metadata or its job tells. */
export function carriedCausationId({ causationId, headers }: DispatchInfo): string | undefined {
  return causationId ?? headers?.[HEADER];
}
