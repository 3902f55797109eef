import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { quote } from '@tidings/dispatcher';
import { CommandError } from './command-error.js';
import type { Request } from './request.js';

/** What a Node process needs in order to load a module. */
interface Loader {
  readonly execArgv: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

function needsTsx({ module, tsconfig }: Request): boolean {
  return /\.([cm]?ts|tsx)$/.test(module) || tsconfig !== undefined;
}

/** Adds what to do, if a container missed the types of a constructor because tsx compiled it. */
export function withTsxAdvice(message: string, request: Request): string {
  if (!needsTsx(request) || !/TypeInfo not known|Nest can't resolve dependencies/.test(message)) return message;
  return `${message} This command loads TypeScript with tsx. If your build relies on emitDecoratorMetadata, run it on the build's output instead: npx tsc && npx tidings ${request.command} dist/bootstrap.js`;
}

export function loaderFor(request: Request, ownFile: string): Loader {
  const { module, tsconfig } = request;
  if (!needsTsx(request)) return { execArgv: [], env: {} };
  if (tsconfig !== undefined && !existsSync(tsconfig)) {
    throw new CommandError(`There is no file ${quote(tsconfig)}. Check the path after --tsconfig.`);
  }
  const tsx = findTsx(resolve(module)) ?? findTsx(ownFile);
  if (!tsx) throw new CommandError(`Loading ${quote(module)} needs tsx. Install it: npm install --save-dev tsx`);
  // Left alone, tsx looks from the working directory, which in a monorepo is not where the module's options are.
  const config = tsconfig ?? process.env.TSX_TSCONFIG_PATH ?? nearestConfig(dirname(resolve(module)));
  return { execArgv: ['--import', pathToFileURL(tsx).href], env: config ? { TSX_TSCONFIG_PATH: resolve(config) } : {} };
}

function findTsx(from: string): string | undefined {
  try {
    return createRequire(from).resolve('tsx');
  } catch {
    return undefined;
  }
}

function nearestConfig(folder: string): string | undefined {
  const file = join(folder, 'tsconfig.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}
