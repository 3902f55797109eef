import { execFile, execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { appendFile, chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const DEBIAN = '/usr/lib/postgresql';

/** The folder of PostgreSQL's server programs, if this machine has them. */
export const serverPrograms = [
  ...process.env.PATH.split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []),
].find((folder) => ['initdb', 'pg_ctl'].every((program) => existsSync(join(folder, program))));

// PostgreSQL refuses to run as root.
function owner() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  return { uid: id('-u'), gid: id('-g') };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts a server that belongs to one test, which may therefore stop it. */
export async function startPrivateServer({ onTestFinished }) {
  // Not under TMPDIR, which may be closed to the postgres user.
  const home = await mkdtemp('/tmp/tidings-postgres-');
  const user = owner();
  const run = (program, ...flags) =>
    promisify(execFile)(join(serverPrograms, program), [...flags, '-D', join(home, 'data')], { cwd: home, ...user });
  const start = () => run('pg_ctl', 'start', '-w', '-l', 'log');
  const stop = (mode) => run('pg_ctl', 'stop', '-w', '-m', mode);
  onTestFinished(async () => {
    if (existsSync(join(home, 'data/postmaster.pid'))) await stop('immediate');
    await rm(home, { recursive: true, force: true });
  });

  const password = randomUUID();
  await writeFile(join(home, 'password'), password);
  if (user) for (const path of [home, join(home, 'password')]) await chown(path, user.uid, user.gid);
  await run('initdb', '-Upostgres', '-Ascram-sha-256', '--pwfile=password', '-EUTF8', '--no-locale', '--no-sync');
  const port = await freePort();
  // The machine stays up, so fsync would only slow the recovery down.
  const settings = [`port = ${port}`, "listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", 'fsync = off'];
  await appendFile(join(home, 'data/postgresql.conf'), `${settings.join('\n')}\n`);
  await start();
  return { url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`, start, stop };
}
