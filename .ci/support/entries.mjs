import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The built entry points. `slug` names the files that are made of each: `index`, `http.hono` and so on. */
export const entries = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([path, conditions]) => ({
    name: manifest.name + path.slice(1),
    slug: path.slice(2).replaceAll('/', '.') || 'index',
    types: join(root, conditions.import.types),
    code: join(root, conditions.import.default),
  }));

export const compilerOptions = {
  target: 'ES2022',
  module: 'NodeNext',
  strict: true,
  skipLibCheck: true,
  types: ['node'],
};
