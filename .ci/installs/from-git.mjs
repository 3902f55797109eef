import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repository } from './repository.mjs';

/** Installs as the README says and runs its examples, then the command and the trace on a copy of the shop. */
export async function checkFromGit(project) {
  const libraries = ['zod', 'tsyringe', 'reflect-metadata', 'drizzle-orm', '@electric-sql/pglite'];
  await project.install(`git+${pathToFileURL(repository.folder)}`, ...libraries, 'tsx');
  await runsTheReadme(project);

  cpSync(join(repository.folder, 'docs/examples/shop'), join(project.folder, 'shop'), { recursive: true });
  project.write('shop/package.json', '{ "type": "module" }');
  project.write('tsconfig.json', '{ "compilerOptions": { "experimentalDecorators": true } }');
  await printsWhatTheManualShows(project);
  await tracesTheShop(project);
}

async function runsTheReadme(project) {
  const examples = [...repository.read('README.md').matchAll(/```ts\n(.*?)```\s*```text\n(.*?)```/gs)];
  project.write('example.mts', examples.map(([, code]) => code).join(''));
  assert.equal(await project.bin('tsx', 'example.mts'), examples.map(([, , output]) => output).join(''));
}

async function printsWhatTheManualShows(project) {
  const manual = repository.read('docs/inspecting.md');
  const assertShown = (text) => assert.ok(manual.includes(text), `docs/inspecting.md does not show this:\n${text}`);
  for (const command of ['list', 'check']) {
    const output = await project.bin('tidings', command, 'shop/bootstrap.ts');
    assertShown(`$ npx tidings ${command} shop/bootstrap.ts\n${output}\`\`\``);
  }
  project.write('shop/flow.ts', "import './main.js';\nexport { events } from './bootstrap.js';\n");
  assertShown(`\`\`\`mermaid\n${await project.bin('tidings', 'graph', 'shop/flow.ts')}\`\`\``);
}

async function tracesTheShop(project) {
  project.write(
    'shop/traced.ts',
    `import { traceEvents } from 'tidings/inspect';
    import { events } from './bootstrap.js';
    const trace = traceEvents(events);
    await import('./main.js');
    console.log(JSON.stringify(trace.causes()));`,
  );
  const output = await project.bin('tsx', 'shop/traced.ts');
  assert.deepEqual(JSON.parse(output.trim().split('\n').at(-1)), [
    { event: 'order.placed', listener: 'Stock.reserve', dispatched: 'stock.reserved' },
  ]);
}
