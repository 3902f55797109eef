import { fork } from 'node:child_process';
import { once } from 'node:events';

export const SIDES = { 'pg-boss': 'bare pg-boss', tidings: 'Tidings' };

/** Each side has a process of its own: before Node 24, one use of AsyncLocalStorage slows a process for good. */
export async function withSides(database, signal, use) {
  const sides = new Map(Object.keys(SIDES).map((name) => [name, start(name, database.url)]));
  const kill = () => Promise.all([...sides.values()].map((side) => side.kill()));
  signal.addEventListener('abort', kill);
  try {
    signal.throwIfAborted();
    return await use(async (name, scene, sizes) => {
      await database.empty();
      return sides.get(name).ask({ scene, sizes });
    });
  } finally {
    await kill();
  }
}

function start(name, url) {
  const child = fork(new URL('run-side.mjs', import.meta.url), [name], { env: { ...process.env, DATABASE_URL: url } });
  const exited = once(child, 'exit');
  const died = async () => {
    const [code, signal] = await exited;
    throw new Error(`The process of ${SIDES[name]} ended early (${signal ?? `exit code ${code}`}).`);
  };
  return {
    async ask(question) {
      child.send(question, () => {});
      return (await Promise.race([once(child, 'message'), died()]))[0];
    },
    kill() {
      child.kill('SIGKILL');
      return exited;
    },
  };
}
