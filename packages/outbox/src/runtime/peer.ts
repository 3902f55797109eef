import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { TidingsError } from '@tidings/dispatcher';

/** Loads an optional peer, or says how to install it. */
export async function loadPeer<Module>(name: string, oldest: string): Promise<Module> {
  const fix = `Install it: npm install ${name}@${oldest}`;
  const version = installedVersion(name);
  if (version && version.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new TidingsError('TIDINGS_PEER_TOO_OLD', `The outbox needs ${name} ${oldest}, but found ${version}. ${fix}`);
  }
  try {
    // By a variable, so that neither a compiler nor a bundler asks for a peer that is not used.
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  } catch (cause) {
    if (version) throw cause;
    throw new TidingsError('TIDINGS_PEER_MISSING', `The outbox needs ${name}, which is missing. ${fix}`, { cause });
  }
}

// Read from disk, since not every package exports its manifest.
function installedVersion(name: string): string | undefined {
  const folders = (import.meta.url && createRequire(import.meta.url).resolve.paths(name)) || [];
  const manifest = folders.map((folder) => join(folder, name, 'package.json')).find((file) => existsSync(file));
  return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
}
