import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { quote } from '@tidings/dispatcher';
import { CommandError } from './command-error.js';
import { nearestFile } from './nearest-file.js';
import type { Request } from './request.js';

/** What a Node process needs in order to load a module. */
interface Loader {
  readonly execArgv: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  /** Whether Node's own type stripping stands in for tsx. */
  readonly stripsTypes?: boolean;
}

const INSTALL_TSX = 'npm install --save-dev tsx';
const STRIP_TYPES = '--experimental-strip-types';

function needsCompiler({ module, tsconfig }: Request): boolean {
  return /\.([cm]?ts|tsx)$/.test(module) || tsconfig !== undefined;
}

/** Adds what to do, if Node has loaded the module in place of tsx and could not. */
export function withStrippingAdvice(message: string, error: unknown): string {
  const { name, code } = Object(error);
  const isLoading =
    name === 'SyntaxError' || /^(ERR_)?MODULE_NOT_FOUND$|^ERR_UNSUPPORTED_|^ERR_UNKNOWN_FILE/.test(code);
  if (!isLoading) return message;
  return `${message.replace(/\.?$/, '.')} Node's own type stripping was used, which knows no decorators, enums or tsconfig, and needs .ts in imports. For those, install tsx: ${INSTALL_TSX}`;
}

/** Adds what to do, if a container missed the types of a constructor because tsx compiled it. */
export function withTsxAdvice(message: string, request: Request): string {
  if (!needsCompiler(request) || !/TypeInfo not known|Nest can't resolve dependencies/.test(message)) return message;
  return `${message} This command loads TypeScript with tsx. If your build relies on emitDecoratorMetadata, run it on the build's output instead: npx tsc && npx tidings ${request.command} dist/bootstrap.js`;
}

export function loaderFor(request: Request, ownFile: string): Loader {
  const { module, tsconfig } = request;
  if (!needsCompiler(request)) return { execArgv: [], env: {} };
  if (tsconfig !== undefined && !existsSync(tsconfig)) {
    throw new CommandError(`There is no file ${quote(tsconfig)}. Check the path after --tsconfig.`);
  }
  const tsx = findTsx(resolve(module)) ?? findTsx(ownFile);
  if (!tsx) return strippingLoader(request);
  // Left alone, tsx looks from the working directory, which in a monorepo is not where the module's options are.
  const config = tsconfig ?? process.env.TSX_TSCONFIG_PATH ?? nearestFile('tsconfig.json', dirname(resolve(module)));
  return { execArgv: ['--import', pathToFileURL(tsx).href], env: config ? { TSX_TSCONFIG_PATH: resolve(config) } : {} };
}

function findTsx(from: string): string | undefined {
  try {
    return createRequire(from).resolve('tsx');
  } catch {
    return undefined;
  }
}

function strippingLoader({ module, tsconfig }: Request): Loader {
  const isOn = Boolean((process.features as { typescript?: unknown }).typescript);
  const canStrip = isOn || process.allowedNodeEnvironmentFlags.has(STRIP_TYPES);
  if (!canStrip || tsconfig !== undefined || module.endsWith('.tsx'))
    throw new CommandError(`Loading ${quote(module)} needs tsx. Install it: ${INSTALL_TSX}`);
  return { execArgv: isOn ? [] : [STRIP_TYPES], env: {}, stripsTypes: true };
}
