import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

const programs = new Map<string, string>();
afterAll(() => {
  for (const program of programs.values()) rmSync(program, { force: true });
});

/** Compiles once rather than in each process, into a file from which the outbox's peers can be found. */
export function compiled(source: URL) {
  if (!programs.has(source.href)) {
    const outfile = fileURLToPath(new URL(`../../../node_modules/.cache/program-${randomUUID()}.mjs`, import.meta.url));
    const entryPoints = [fileURLToPath(source)];
    buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
    programs.set(source.href, outfile);
  }
  return programs.get(source.href);
}
