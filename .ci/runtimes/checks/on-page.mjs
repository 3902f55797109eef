import './core.mjs';
import './portable-packages.mjs';
import { failureOf, gate, row, runChecks, same } from './harness.mjs';
import { scene } from './scene.mjs';

row('Order, patterns, failures, `once`', {
  async 'runs under a policy that forbids generated code'() {
    const { open, opened } = gate();
    document.addEventListener('securitypolicyviolation', open);
    same((await failureOf(() => new Function(''))).name, 'EvalError');
    const { blockedURI, disposition } = await opened;
    same([blockedURI, disposition], ['eval', 'enforce']);
  },
  async 'loads without a bundler'() {
    // By a computed address, which the bundler leaves to the page.
    const { Dispatcher } = await import(new URL('/node_modules/tidings/dist/index.js', location.href).href);
    same(await new Dispatcher().dispatch('a'), { stopped: false });
  },
});

row('Units of work, response scopes', {
  async 'say what they lack, and run nothing'() {
    const { events, log, note } = scene();
    for (const method of ['unitOfWork', 'responseScope']) {
      const { code, message } = await failureOf(() => events[method](note('ran')));
      same([code, message.startsWith(`${method} needs AsyncLocalStorage`)], ['TIDINGS_NO_ASYNC_CONTEXT', true]);
    }
    same(log, []);
    return 'error';
  },
});

console.info(JSON.stringify(await runChecks()));
