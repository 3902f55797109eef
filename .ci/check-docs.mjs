// Compiles the TypeScript in the manual, runs the recipes, and follows every link within the repository.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { repository } from './installs/repository.mjs';

const root = repository.folder;
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });

const pages = run(root, 'git', 'ls-files', '*.md', ':!.ci').trim().split('\n');

const anchors = new Map();

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(page) {
  if (anchors.has(page)) return anchors.get(page);
  const found = new Set(Array.from(repository.read(page).matchAll(/<a id="(.*?)"/g), ([, id]) => id));
  for (const [, title] of repository.read(page).matchAll(/^#+ (.*)/gm)) {
    const slug = title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-');
    let number = 0;
    while (found.has(number ? `${slug}-${number}` : slug)) number++;
    found.add(number ? `${slug}-${number}` : slug);
  }
  return anchors.set(page, found).get(page);
}

function brokenLinks(page) {
  const prose = repository.read(page).replace(/^```.*?^```/gms, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
    .filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).has(anchor));
    })
    .map(([link]) => `${page}: ${link}`);
}

function programsOf(page) {
  const programs = [];
  // The install check has those that import a file of the shop, or BullMQ.
  for (const code of repository.blocks(page, 'ts').filter((code) => !/from '(\.\/|bullmq)/.test(code))) {
    if (programs.length === 0 || /from '(tidings|@tidings\/dispatcher)'/.test(code)) programs.push('');
    programs[programs.length - 1] += code;
  }
  return programs;
}

const scratch = mkdtempSync(join(tmpdir(), 'tidings-docs-'));
try {
  // Two levels, so that an example finds the root's packages and then those of any workspace.
  const cwd = join(scratch, 'examples');
  mkdirSync(cwd);
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
  symlinkSync(join(root, 'node_modules/.pnpm/node_modules'), join(scratch, 'node_modules'));
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false, emitDecoratorMetadata: false };
  const configure = (files) =>
    writeFileSync(
      join(cwd, 'tsconfig.json'),
      JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions, files }),
    );

  // What a program adds to `Events` would hold in all that are compiled with it.
  const groups = [[]];
  // The reference's blocks are signatures and fragments, and the install check compiles and runs the guide's.
  for (const page of pages.filter((page) => !page.startsWith('docs/api/') && page !== 'docs/guide.md')) {
    for (const [index, program] of programsOf(page).entries()) {
      // The scoped packages' READMEs import the same source under its other name.
      const source = program.replace(/'@tidings\/(?!dispatcher)/g, "'tidings/");
      const file = `${page.replaceAll('/', '_')}.${index}.mts`;
      writeFileSync(join(cwd, file), source);
      if (source.includes("declare module 'tidings'")) groups.push([file]);
      else groups[0].push(file);
    }
  }
  for (const files of groups) {
    configure(files);
    execFileSync(join(root, 'node_modules/.bin/tsc'), { cwd, stdio: 'inherit' });
  }
  configure(groups[0]);
  const printed = run(cwd, join(root, 'node_modules/.bin/tsx'), 'docs_recipes.md.0.mts');
  assert.equal(printed, repository.blocks('docs/recipes.md', 'text').join(''));
  assert.deepEqual(pages.flatMap(brokenLinks), []);
  console.log(
    `The ${groups.flat().length} programs in the docs compile, the recipes print what they show, and every link holds.`,
  );
} finally {
  rmSync(scratch, { recursive: true });
}
