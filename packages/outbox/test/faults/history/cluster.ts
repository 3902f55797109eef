import { fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compiled } from '../support/compiled.js';
import { proxyTo } from '../support/proxy.js';

/** The processes of bank.ts, each with its own way to the database, and their common history. */
export function startCluster(test, settings) {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-history-'));
  const file = join(folder, 'history.jsonl');
  const note = (entry) => appendFileSync(file, `${JSON.stringify(entry)}\n`);
  const members = new Set();
  let started = 0;
  note({ type: 'begin', seed: settings.seed });
  test.onTestFinished(async () => {
    await Promise.all([...members].map((member) => member.kill()));
    rmSync(folder, { recursive: true });
  });

  async function start(role, isRenamed) {
    const name = `${role} ${++started}`;
    const proxy = await proxyTo(test, settings.url);
    const given = { ...settings, name, role, isRenamed, file, url: proxy.url };
    const child = fork(compiled(new URL('bank.ts', import.meta.url)), [JSON.stringify(given)], { execArgv: [] });
    const ended = once(child, 'exit').then(([, signal]) =>
      note({ type: signal === 'SIGKILL' ? 'kill' : 'crash', process: name }),
    );
    const member = {
      name,
      role,
      stallInNextJob: () => child.send('stall'),
      resume: () => child.kill('SIGCONT'),
      cutOff() {
        proxy.goDown();
        note({ type: 'cut', process: name });
      },
      reconnect: proxy.comeBack,
      async kill() {
        members.delete(member);
        child.kill('SIGKILL');
        await ended;
      },
    };
    members.add(member);
    await Promise.race([once(child, 'message'), ended]);
  }

  return {
    start,
    all: (role) => [...members].filter((member) => member.role === role),
    history: () =>
      readFileSync(file, 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  };
}
