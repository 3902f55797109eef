import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** In this folder, or else in the nearest one above it that has such a file. */
export function nearestFile(name: string, folder: string): string | undefined {
  const file = join(folder, name);
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestFile(name, dirname(folder));
}
