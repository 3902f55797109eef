import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pinned, repository } from './repository.mjs';

const INTERRUPT = '^C\n';
const OMISSION = '…';

/** Follows the guide as its reader does: installs, writes each file, runs each command and compares what it prints. */
export async function checkGuide({ tarballs }, project) {
  await project.install(...tarballs, ...pinned('typescript'));
  const guide = repository.read('docs/guide.md').replaceAll('3000', await freePort());
  for (const [, language, text] of guide.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    if (language === 'sh') await project.run('sh', '-ec', text);
    else if (language === 'json') project.write('tsconfig.json', text);
    else if (language === 'ts') writeFile(project, text);
    else await runCommand(project, text);
  }
  await project.bin('tsc', '--noEmit');
}

/** A block is a whole file, continues one, or changes the line that starts as its own does. */
function writeFile(project, text) {
  const [, file, how, code] = /^\/\/ ([\w.]+)(?:, (continued|changed))?\n(.*)/s.exec(text);
  if (!how) return project.write(file, text);
  const before = project.read(file);
  if (how === 'continued') return project.write(file, before + text);
  const after = before.replace(new RegExp(`^${code.split('=')[0]}.*\n`, 'm'), code);
  assert.notEqual(after, before);
  project.write(file, after);
}

async function runCommand(project, text) {
  const [, command, shown] = /^\$ npx (.*?)\n(.*)$/s.exec(text);
  const [name, ...args] = command.split(' ');
  const child = spawn(join(project.folder, 'node_modules/.bin', name), args, {
    cwd: project.folder,
    env: { ...process.env, NO_COLOR: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 180_000,
  });
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    printed += chunk;
    if (!shown.startsWith(printed + INTERRUPT)) return;
    printed += INTERRUPT;
    child.kill('SIGINT');
  });
  const [status] = await once(child, 'close');
  const literals = shown.split(OMISSION).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  assert.match(printed, new RegExp(`^${literals.join('.*')}$`, 's'));
  assert.equal(status, 0, `${command} failed.`);
}

async function freePort() {
  const server = createServer().listen(0);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}
