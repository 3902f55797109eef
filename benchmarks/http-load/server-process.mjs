import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts servers/NAME.mjs in a process of its own for the length of `use`. */
export async function withServer(name, settings, use) {
  const file = new URL(`servers/${name}.mjs`, import.meta.url);
  const env = { ...process.env, NODE_ENV: 'production' };
  const child = fork(file, [JSON.stringify(settings)], { execArgv: ['--expose-gc'], env });
  const exited = once(child, 'exit');
  const died = async () => {
    const [code, signal] = await exited;
    throw new Error(`The ${name} server ended early (${signal ?? `exit code ${code}`}).`);
  };
  const answer = async () => (await Promise.race([once(child, 'message'), died()]))[0];
  const ask = (question, argument) => {
    child.send({ question, argument });
    return answer();
  };
  try {
    return await use({ port: await answer(), ask });
  } finally {
    child.kill();
    await exited;
  }
}

/** In that process: what `withServer` was given. */
export function readSettings() {
  return JSON.parse(process.argv[2]);
}

/** In that process: listens on loopback, and answers the questions that `ask` sends. */
export function serve(app, answers = {}) {
  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('message', async ({ question, argument }) => process.send(await answers[question](argument, server)));
  process.on('disconnect', () => process.exit());
}
