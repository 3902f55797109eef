import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const inRepository = (...path) => join(fileURLToPath(new URL('../..', import.meta.url)), ...path);

/** What the checks import, by the workspace folder that has it installed. */
const DEPENDENCIES = {
  '.': ['zod', 'tsyringe', 'reflect-metadata', '@opentelemetry/api'],
  'packages/http': ['express', 'fastify', 'hono', '@hono/node-server'],
  'packages/inspect': ['@opentelemetry/sdk-trace-node'],
  'packages/outbox': ['pg-boss', 'pg', '@electric-sql/pglite'],
};

/** Lays out a project that has the built package installed, so that each runtime resolves its `exports` itself. */
export function stageApplication(folder) {
  const modules = join(folder, 'node_modules');
  for (const path of ['package.json', 'dist']) {
    cpSync(inRepository(path), join(modules, 'tidings', path), { recursive: true });
  }
  for (const [owner, names] of Object.entries(DEPENDENCIES)) {
    for (const name of names) {
      mkdirSync(dirname(join(modules, name)), { recursive: true });
      symlinkSync(realpathSync(inRepository(owner, 'node_modules', name)), join(modules, name));
    }
  }
  cpSync(inRepository('.ci/runtimes/checks'), join(folder, 'checks'), { recursive: true });
  cpSync(inRepository('.ci/package.json'), join(folder, 'package.json'));
}

/** Decorators are always compiled, `using` only for a runtime that lacks it. */
export function compile(folder, entry, { hasUsing, ...options }) {
  const outfile = join(folder, entry);
  const entryPoints = [join(folder, 'checks', entry)];
  const syntax = { format: 'esm', target: 'es2022', supported: { using: hasUsing } };
  buildSync({ entryPoints, outfile, bundle: true, ...syntax, ...options });
  return outfile;
}
