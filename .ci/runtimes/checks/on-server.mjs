import './core.mjs';
import './async-context.mjs';
import './portable-packages.mjs';
import './http.mjs';
import './inspect.mjs';
import './outbox.mjs';
import { createRequire } from 'node:module';
import { Dispatcher } from 'tidings';
import { row, runChecks, same } from './harness.mjs';

const requireHere = createRequire(import.meta.url);

row('`require`', {
  async 'loads the dispatcher, and shows whether `import` has the same one'() {
    const required = requireHere('tidings');
    same(await new required.Dispatcher().dispatch('a'), { stopped: false });
    return required.Dispatcher === Dispatcher ? 'yes' : 'own copy';
  },
});

const runtime = ['bun', 'deno', 'node'].find((name) => process.versions[name]);
console.log(JSON.stringify({ version: `${runtime}@${process.versions[runtime]}`, results: await runChecks() }));
