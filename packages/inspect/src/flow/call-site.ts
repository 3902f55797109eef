import { readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A place in a source file. Lines and columns count from 1. */
export interface SourceLocation {
  /** An absolute path. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const FRAME = /^\s+at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
const FRAMES_NEEDED = 30;
const ownFiles = new Map<string, boolean>();

/** The innermost line outside Tidings that led to this call. */
export function callSite(): SourceLocation | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES_NEEDED;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return firstForeignFrame(stack);
}

/** Reads the stack's text, since source maps are applied to that and not to V8's call sites. */
export function firstForeignFrame(stack: unknown): SourceLocation | undefined {
  for (const text of String(stack).split('\n')) {
    const [, place, line, column] = FRAME.exec(text)?.filter(Boolean) ?? [];
    const file = place?.startsWith('file:///') ? fileURLToPath(place) : place;
    if (file && isAbsolute(file) && !isOwn(file)) return { file, line: Number(line), column: Number(column) };
  }
  return undefined;
}

// Told by the package's name rather than by its path: it may be linked, aliased, or installed twice.
function isOwn(file: string): boolean {
  let own = ownFiles.get(file);
  if (own === undefined) {
    const root = /^(.*)[\\/](?:dist|src)[\\/]/.exec(file)?.[1];
    own = root !== undefined && /^(tidings$|@tidings\/)/.test(packageName(root));
    ownFiles.set(file, own);
  }
  return own;
}

function packageName(folder: string): string {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name ?? '';
  } catch {
    return '';
  }
}
