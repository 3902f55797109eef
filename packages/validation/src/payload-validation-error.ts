import { quote, TidingsError } from '@tidings/dispatcher';
import { shareAcrossCopies } from '@tidings/dispatcher/integration';

const MAX_LISTED = 20;
const MAX_PATH_LENGTH = 200;
const MAX_MESSAGE_LENGTH = 500;

/** One problem with a payload. */
export interface PayloadIssue {
  /** The keys that lead to it, as in `['lines', 2, 'qty']`. Empty for the payload as a whole. */
  readonly path: readonly PropertyKey[];
  /** The schema's own words. */
  readonly message: string;
}

/** A payload was refused, and reached no listener. Its `code` is `TIDINGS_INVALID_PAYLOAD`. */
export class PayloadValidationError extends TidingsError {
  /** Spelt out, so that it survives a minifier. */
  override name = 'PayloadValidationError';
  /** The event's name. */
  readonly event: string;
  /** Every problem. The message lists only the first 20. */
  readonly issues: readonly PayloadIssue[];

  /** Words the message from the issues. */
  constructor(event: string, issues: readonly PayloadIssue[], options?: ErrorOptions) {
    super('TIDINGS_INVALID_PAYLOAD', describe(event, issues), options);
    this.event = event;
    this.issues = issues;
  }
}
shareAcrossCopies({ PayloadValidationError });

function describe(event: string, issues: readonly PayloadIssue[]): string {
  const lines = issues
    .slice(0, MAX_LISTED)
    .map(({ path, message }) => `${formatPath(path)}: ${oneLine(clip(message, MAX_MESSAGE_LENGTH))}`);
  if (issues.length > MAX_LISTED) lines.push(`and ${issues.length - MAX_LISTED} more, in this error's issues`);
  return [`The payload of ${quote(event)} is invalid, so no listener ran. Correct:`, ...lines].join('\n  ');
}

function formatPath(path: readonly PropertyKey[]): string {
  return clip(path.map(formatKey).join('').replace(/^\./, ''), MAX_PATH_LENGTH) || '(payload)';
}

function formatKey(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${oneLine(String(key))}]`;
  return /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key) ? `.${key}` : `[${quote(key)}]`;
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

// Some schemas repeat the input in their messages, and it must not forge a line in a log.
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => quote(character).slice(1, -1));
}
