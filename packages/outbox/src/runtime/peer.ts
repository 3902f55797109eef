import { existsSync, readFileSync } from 'node:fs';
// Not `{ createRequire }`, which the usual banner of an ES module bundle declares too.
import Module from 'node:module';
import { join } from 'node:path';
import { TidingsError } from '@tidings/dispatcher';
import { codeOf } from '../database/database.js';

const UNDER_JEST =
  'is an ES module, which this test runner cannot import. Run Jest with NODE_OPTIONS=--experimental-vm-modules, or use fakeOutbox from tidings/testing.';

/**
 * Loads an optional peer, or says how to install it.
 *
 * @param load By default it imports by a variable, which a bundler leaves alone. PGlite needs that, since it reads its
 * WebAssembly from beside its own files.
 */
export async function loadPeer<Peer>(
  name: string,
  oldest: string,
  load = (): Promise<Peer> => import(/* webpackIgnore: true */ /* @vite-ignore */ name),
): Promise<Peer> {
  const fix = `Install it: npm install ${name}@${oldest}`;
  const version = installedVersion(name);
  if (version && version.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new TidingsError('TIDINGS_PEER_TOO_OLD', `The outbox needs ${name} ${oldest}, but found ${version}. ${fix}`);
  }
  try {
    return await load();
  } catch (cause) {
    if (/^ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING/.test(codeOf(cause)))
      throw new TidingsError('TIDINGS_PEER_MISSING', `The outbox needs ${name}, and that ${UNDER_JEST}`, { cause });
    if (version) throw cause;
    throw new TidingsError('TIDINGS_PEER_MISSING', `The outbox needs ${name}, which is missing. ${fix}`, { cause });
  }
}

// Read from disk, since not every package exports its manifest.
function installedVersion(name: string): string | undefined {
  const folders = (import.meta.url && Module.createRequire(import.meta.url).resolve.paths(name)) || [];
  const manifest = folders.map((folder) => join(folder, name, 'package.json')).find((file) => existsSync(file));
  return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
}
