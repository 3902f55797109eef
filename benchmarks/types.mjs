// Times the compiler on a map of 1,200 typed names with 200 pattern listeners, beside the same listeners with no map.
//   npm run build && node benchmarks/types.mjs [PATH TO tsc]
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const tsc = process.argv[2] ?? here('../node_modules/typescript/bin/tsc');
const folder = here('.types');
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

const map = `declare module 'tidings' { interface Events {
${times(1200, (index) => `'area${index % 100}.thing${index}.verb${index % 60}': { id: string; field${index}: number };`)}
} }`;
const patternOf = (index) =>
  [`area${index >> 2}.**`, `area${50 + (index >> 2)}.*.*`, `**.verb${index >> 2}`, `*.thing${index}.*`][index % 4];

function secondsFor(declarations, use) {
  const listeners = times(200, (index) => `events.on('${patternOf(index)}', (payload) => ${use});`);
  const source = `import { Dispatcher } from 'tidings';\n${declarations}\nconst events = new Dispatcher();\n${listeners}`;
  const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true, noEmit: true, types: [] };
  writeFileSync(`${folder}/main.mts`, source);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const start = performance.now();
  execFileSync(process.execPath, [tsc, '--project', folder], { stdio: 'inherit' });
  return ((performance.now() - start) / 1000).toFixed(1);
}

mkdirSync(folder, { recursive: true });
try {
  console.log(`${secondsFor(map, 'payload.id')} s with the map, and ${secondsFor('', 'payload')} s without.`);
} finally {
  rmSync(folder, { recursive: true });
}
