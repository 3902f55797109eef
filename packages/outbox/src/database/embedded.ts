import { existsSync } from 'node:fs';
import { mkdir, realpath, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { quote, TidingsError } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';
import { loadPeer } from '../runtime/peer.js';
import { type Answer, type Connection, type Database, explainAborted } from './database.js';
import { lockDirectory } from './directory-lock.js';
import { sharePGlite } from './shared-pglite.js';

interface Session {
  query(text: string, values?: unknown[]): Promise<Answer>;
  exec(text: string): Promise<Answer[]>;
}

interface PGlite extends Session {
  transaction<Result>(work: (session: Session) => Promise<Result>): Promise<Result>;
  listen(channel: string, onMessage: (message: string) => void): Promise<() => Promise<void>>;
  close(): Promise<void>;
}

interface PGliteModule {
  readonly PGlite: { create(directory: string): Promise<PGlite> };
}

/** The transaction that the running code was called from. */
const callers = new Ambient<Session>('The outbox');

/** PGlite in a directory, which is locked until `close`. */
export async function openEmbedded(path: string, onError: (error: unknown) => void): Promise<Database> {
  const module = await loadPeer<PGliteModule>('@electric-sql/pglite', '0.6.3');
  await mkdir(path, { recursive: true });
  const directory = await realpath(path);
  let lost: TidingsError | undefined;
  const unlock = await lockDirectory(directory, (cause) => {
    const message = `The lock on ${quote(directory)} was removed or taken over, so the outbox has stopped. Open it again.`;
    lost = new TidingsError('TIDINGS_LOCK_LOST', message, { cause });
    onError(lost);
  });
  const pglite = await start(module, directory).catch(async (error) => {
    await unlock();
    throw error;
  });

  let current: Session | undefined;
  const checkUsable = (): void => {
    if (lost) throw lost;
    if (!current || callers.get() !== current) return;
    throw new TidingsError(
      'TIDINGS_EMBEDDED_BUSY',
      'The embedded database has one connection, and the transaction around this call holds it. Make the call after that transaction or, for a query, on currentTransaction(db).',
    );
  };

  const transaction = async <Result>(work: (session: Session) => Promise<Result>): Promise<Result> => {
    checkUsable();
    return pglite.transaction(async (session) => {
      current = session;
      try {
        return await callers.run(session, async () => await work(session));
      } finally {
        current = undefined;
      }
    });
  };

  const connection: Connection = {
    async query(text, values) {
      checkUsable();
      try {
        return await connectionOf(pglite).query(text, values);
      } catch (error) {
        // pg-boss sends BEGIN and COMMIT in one text. Failing between them would spoil the only connection.
        if (/\bBEGIN;/i.test(text)) await pglite.exec('ROLLBACK');
        throw error;
      }
    },
  };

  return {
    ...connection,
    embedded: true,
    pglite: sharePGlite(pglite, { checkUsable, transaction }),
    connections: 1,
    own: connection,
    unlimited: connection,
    apart: connection,
    interruptApart() {},
    transaction: (work) =>
      transaction(async (session) => {
        const own = connectionOf(session);
        const result = await work({ ...own, own, id: undefined, isOutcomeUnknown: false });
        // Fails where COMMIT would turn into a rollback, with the code that a server gives.
        await session.exec('SELECT 1').catch(explainAborted);
        return result;
      }),
    async connectWorker(channel, onMessage) {
      checkUsable();
      return {
        ...connection,
        heartbeats: connection,
        steadyForMs: Infinity,
        close: await pglite.listen(channel, onMessage),
      };
    },
    close: () => pglite.close().finally(unlock),
  };
}

async function start({ PGlite }: PGliteModule, directory: string): Promise<PGlite> {
  const data = join(directory, 'data');
  if (!existsSync(data)) {
    // Made aside and then moved, so that a crash in these seconds leaves no half-made database.
    const draft = join(directory, 'data.draft');
    await rm(draft, { recursive: true, force: true });
    await (await PGlite.create(draft)).close();
    await rename(draft, data);
  }
  return PGlite.create(data);
}

function connectionOf(session: Session): Connection {
  // As with pg, only text without values may hold several statements.
  return { query: (text, values) => (values?.length ? session.query(text, values) : session.exec(text)) };
}
