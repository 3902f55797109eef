import type { EventEmitter } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { constants, hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { quote, TidingsError } from '@tidings/dispatcher';

/**
 * How long a lock must go unrefreshed before it counts as abandoned, by what is known of its owner. A living one gets
 * long, because PGlite blocks the event loop while it works, but not for ever, because process ids are reused.
 */
const STALE_MS = { alive: 600_000, dead: 3000, unknown: 10_000 };
const RETRY_MS = 250;

const heldHere = new Set<string>();

/** Keeps a second PGlite out of a directory, where it would corrupt the data. The result unlocks it. */
export async function lockDirectory(directory: string, onLost: (error: Error) => void): Promise<() => Promise<void>> {
  if (heldHere.has(directory)) throw inUse(directory);
  heldHere.add(directory);
  try {
    const ownerFile = join(directory, 'owner.json');
    const release = await acquire(directory, ownerFile, onLost);
    await writeFile(ownerFile, JSON.stringify({ host: hostname(), pid: process.pid })).catch(async (error) => {
      await release();
      throw error;
    });
    return async () => {
      try {
        await rm(ownerFile, { force: true });
        await release();
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERELEASED') throw error;
      } finally {
        heldHere.delete(directory);
      }
    };
  } catch (error) {
    heldHere.delete(directory);
    throw (error as NodeJS.ErrnoException).code === 'ELOCKED' ? inUse(directory) : error;
  }
}

async function acquire(
  directory: string,
  ownerFile: string,
  onCompromised: (error: Error) => void,
): Promise<() => Promise<void>> {
  const lockfile = await loadLockfile();
  const lockfilePath = join(directory, 'lock');
  const began = Date.now();
  for (;;) {
    // Asked on every try: a rival may have become the owner meanwhile.
    const owner = await stateOfOwner(ownerFile);
    const stale = STALE_MS[owner];
    try {
      return await lockfile.lock(directory, { lockfilePath, stale, update: 1000, onCompromised });
    } catch (error) {
      const locked = (error as NodeJS.ErrnoException).code === 'ELOCKED';
      if (!locked || owner === 'alive' || Date.now() - began > stale + 2000) throw error;
    }
    await sleep(RETRY_MS);
  }
}

/** Loaded late, since it hooks the process's exit and signals, which nobody with a server needs. */
async function loadLockfile(): Promise<typeof import('proper-lockfile')> {
  const signals = Object.keys(constants.signals);
  const emitter: EventEmitter = process;
  const earlier = new Set(signals.flatMap((signal) => emitter.rawListeners(signal)));
  const { default: lockfile } = await import('proper-lockfile');
  // Its hook ends the process if it finds no other handler, and a `once` handler that ran before it is already gone.
  for (const signal of signals) {
    for (const hook of emitter.rawListeners(signal) as (() => void)[]) {
      if (!earlier.has(hook)) emitter.prependListener(signal, hook).removeListener(signal, hook);
    }
  }
  return lockfile;
}

async function stateOfOwner(ownerFile: string): Promise<keyof typeof STALE_MS> {
  try {
    const { host, pid } = JSON.parse(await readFile(ownerFile, 'utf8'));
    // Our own id may be another thread's, or that of the last process in a restarted container.
    if (host !== hostname() || pid === process.pid) return 'unknown';
    process.kill(pid, 0);
    return 'alive';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ESRCH') return 'dead';
    return code === 'EPERM' ? 'alive' : 'unknown';
  }
}

function inUse(directory: string): TidingsError {
  return new TidingsError(
    'TIDINGS_DIRECTORY_LOCKED',
    `The directory ${quote(directory)} is in use by another outbox. Close that one, or use PostgreSQL and { pool } to share an outbox.`,
  );
}
