import { execFileSync, spawnSync } from 'node:child_process';
import { installNode } from '../support/node.mjs';
import { compile } from './application.mjs';

const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };

/** `from` is the runtime's name and version. Bun and Deno come from their makers' npm packages. */
function server(name, from, { hasUsing = true, evaluate = ['-p'], flags = [] } = {}) {
  const [runtime, version] = from.split('@');
  const run = (cwd) => {
    const options = { cwd, env, encoding: 'utf8', timeout: 600_000 };
    const executable =
      runtime === 'node'
        ? installNode(version)
        : execFileSync('npx', ['--yes', from, ...evaluate, 'process.execPath'], options).trim();
    const main = compile(cwd, 'on-server.mjs', { hasUsing, platform: 'node', packages: 'external' });
    // It has to end by itself: a handle that Tidings leaves open runs into the timeout.
    const { status, signal, stdout, stderr } = spawnSync(executable, [...flags, main, ...flags], options);
    if (status !== 0) throw new Error(`${name} ended with ${signal ?? status}.\n${stdout}\n${stderr}`);
    const report = JSON.parse(stdout.trim().split('\n').at(-1));
    if (report.version !== from) throw new Error(`${report.version} ran in place of ${from}.`);
    return report;
  };
  return { name, run };
}

export const servers = [
  // The floor in `engines`.
  server('Node 20.16', 'node@20.16.0', { hasUsing: false }),
  server('Node 20.20', 'node@20.20.2', { hasUsing: false }),
  server('Node 22', 'node@22.22.3', { hasUsing: false }),
  server('Node 24', 'node@24.16.0'),
  server('Node 26', 'node@26.10.0'),
  server('Bun', 'bun@1.5.0', { flags: ['--no-install'] }),
  server('Deno', 'deno@2.9.6', { evaluate: ['eval', '-p'], flags: ['run', '--allow-all', '--no-lock'] }),
];
