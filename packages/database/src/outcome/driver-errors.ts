// Each library wraps its driver's errors in its own way. These look through the wrappers.

const WRAPPED = ['cause', 'driverError', 'originalError', 'original', 'meta', 'driverAdapterError'];
const MAX_DEPTH = 6;

const LOST_CODE =
  /^(?:E(?:CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH)|08\w{3}|57P0[1-3]|P10(?:08|17)|PROTOCOL_CONNECTION_LOST|ER_CONNECTION_KILLED|CONNECTION_\w+)$/;
/** pg and mysql2 give some of these no code. */
const LOST_MESSAGE =
  /connection (?:terminated|ended|lost|error)|closed the connection|closed state|query read timeout/i;
/** A failed constraint, a transaction in the wrong state, a conflict, or an exception that a trigger raised. */
const REFUSAL_CODE = /^(?:23|25|40|P0)\w{3}$/;

function layersOf(error: unknown, depth = 0): Record<string, unknown>[] {
  if (typeof error !== 'object' || !error || depth > MAX_DEPTH) return [];
  const layer = error as Record<string, unknown>;
  return [layer, ...WRAPPED.flatMap((key) => layersOf(layer[key], depth + 1))];
}

function codesOf(error: unknown): string[] {
  return layersOf(error).flatMap(({ code, originalCode, errno }) => [code, originalCode, errno].map(String));
}

export function hasCode(error: unknown, code: string): boolean {
  return codesOf(error).includes(code);
}

export function isConnectionLoss(error: unknown): boolean {
  const saysSo = ({ message }: Record<string, unknown>): boolean => LOST_MESSAGE.test(String(message));
  return codesOf(error).some((code) => LOST_CODE.test(code)) || layersOf(error).some(saysSo);
}

/** Whether the server itself has answered that it will not commit. */
export function isRefusal(error: unknown): boolean {
  return codesOf(error).some((code) => REFUSAL_CODE.test(code));
}
