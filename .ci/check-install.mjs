// Installs the committed state of this repository into an empty folder, as the README says, and runs its example,
// then the command and the trace on a copy of the shop.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const repository = new URL('..', import.meta.url);
const readme = readFileSync(new URL('README.md', repository), 'utf8');
const [, example, output] = /```ts\n(.*?)```\s*```text\n(.*?)```/s.exec(readme);

const cwd = mkdtempSync(join(tmpdir(), 'tidings-install-'));
const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
try {
  writeFileSync(join(cwd, 'package.json'), '{}');
  run('npm', 'install', `git+${repository}`, 'zod', 'tsyringe', 'reflect-metadata', 'tsx');
  writeFileSync(join(cwd, 'example.mts'), example);
  assert.equal(run('npx', 'tsx', 'example.mts'), output);
  console.log("The README's example runs from a git install.");

  cpSync(new URL('docs/examples/shop', repository), join(cwd, 'shop'), { recursive: true });
  writeFileSync(join(cwd, 'shop/package.json'), '{ "type": "module" }');
  writeFileSync(join(cwd, 'tsconfig.json'), '{ "compilerOptions": { "experimentalDecorators": true } }');
  const manual = readFileSync(new URL('docs/inspecting.md', repository), 'utf8');
  const tidings = (...args) => run('npx', '--no', 'tidings', ...args);
  for (const command of ['list', 'check']) {
    const shown = `$ npx tidings ${command} shop/bootstrap.ts\n${tidings(command, 'shop/bootstrap.ts')}\`\`\``;
    assert.ok(manual.includes(shown), `docs/inspecting.md does not show this:\n${shown}`);
  }
  writeFileSync(join(cwd, 'shop/flow.ts'), "import './main.js';\nexport { events } from './bootstrap.js';\n");
  const chart = `\`\`\`mermaid\n${tidings('graph', 'shop/flow.ts')}\`\`\``;
  assert.ok(manual.includes(chart), `docs/inspecting.md does not show this:\n${chart}`);

  writeFileSync(
    join(cwd, 'shop/traced.ts'),
    `import { traceEvents } from 'tidings/inspect';
    import { events } from './bootstrap.js';
    const trace = traceEvents(events);
    await import('./main.js');
    console.log(JSON.stringify(trace.causes()));`,
  );
  assert.deepEqual(JSON.parse(run('npx', 'tsx', 'shop/traced.ts').trim().split('\n').at(-1)), [
    { event: 'order.placed', listener: 'Stock.reserve', dispatched: 'stock.reserved' },
  ]);
  console.log('The command and the trace work on the shop from a git install.');
} finally {
  rmSync(cwd, { recursive: true });
}
