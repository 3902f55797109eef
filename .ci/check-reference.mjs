// Compares docs/api with what TypeDoc makes of the built package, or with --write renews it.
// Either way it fails where an export or a method has no doc comment.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { compilerOptions, entries, manifest, root } from './support/entries.mjs';
import { checkGenerated } from './support/generated.mjs';

const PLUGINS = ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'];
const NOT_EXPORTED = 'Types that cannot be imported';

const declarationsOf = ({ types }) => readFileSync(types, 'utf8');
const entryOf = (moduleName) => entries.find(({ slug }) => slug === moduleName.replaceAll('/', '.'));

/** Gives the types that an entry only refers to a group of their own, and asserts that all else has a comment. */
function sortOut(module) {
  const exported =
    declarationsOf(entryOf(module.name))
      .match(/^export \{.*?\}/gm)
      ?.join()
      .match(/\w+/g) ?? [];
  for (const child of module.children ?? []) {
    if (exported.includes(child.name)) assertCommented(child);
    else setApart(child);
  }
}

function setApart(reflection) {
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: NOT_EXPORTED }]));
}

function assertCommented(reflection) {
  const { name, comment, signatures = [], getSignature } = reflection;
  const hasComment = comment || getSignature?.comment || signatures.some((signature) => signature.comment);
  assert.ok(hasComment || reflection.kindOf(ReflectionKind.Reference), `${name} has no doc comment.`);
  if (!reflection.kindOf(ReflectionKind.Class)) return;
  for (const member of reflection.getChildrenByKind(ReflectionKind.Method | ReflectionKind.Accessor))
    if (!member.inheritedFrom) assertCommented(member);
}

async function writePages(out) {
  const entryPoints = entries.map(({ types }) => types);
  const tsconfig = join(out, 'tsconfig.json');
  const typeRoots = [join(root, 'node_modules/@types')];
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions: { ...compilerOptions, typeRoots }, files: entryPoints }));
  const app = await Application.bootstrapWithPlugins({
    plugin: PLUGINS.map((name) => fileURLToPath(import.meta.resolve(name))),
    entryPoints,
    tsconfig,
    out,
    logLevel: 'Warn',
    readme: 'none',
    router: 'module',
    flattenOutputFiles: true,
    disableSources: true,
    excludeExternals: true,
    // The types that no entry exports have the comments of many options.
    placeInternalsInOwningModule: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    parametersFormat: 'table',
    groupOrder: ['Functions', 'Classes', 'Constructors', 'Properties', 'Accessors', 'Methods', '*', NOT_EXPORTED],
    pageTitleTemplates: { module: ({ rawName }) => entryOf(rawName).name },
  });
  // After the plugin has added the missing types, and before they are grouped.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => project.children.forEach(sortOut), -1000);
  const project = await app.convert();
  assert.ok(project, 'TypeDoc could not read the build.');
  await app.generateOutputs(project);
  rmSync(tsconfig, { force: true });
}

const block = (language, text) => `\`\`\`${language}\n${text.trim()}\n\`\`\`\n`;
const help = (...args) =>
  execFileSync(process.execPath, [join(root, manifest.bin.tidings), ...args, '--help'], { encoding: 'utf8' });

await checkGenerated('docs/api', async (out) => {
  await writePages(out);
  const write = (slug, title, ...parts) =>
    writeFileSync(join(out, `${slug}.md`), [`# ${title}\n`, ...parts].join('\n'));
  // TypeDoc leaves out what a module adds to another, which is all that the entry for vitest does.
  for (const entry of entries) {
    const [augmentation] = declarationsOf(entry).match(/^declare module .*^\}/ms) ?? [];
    if (augmentation) write(entry.slug, entry.name, block('ts', augmentation));
  }
  write('command', 'The tidings command', block('text', help()), block('text', help('outbox')));
  const links = [...entries.map(({ name, slug }) => `- [${name}](${slug}.md)`), '- [The tidings command](command.md)'];
  write('README', 'API reference', 'Generated from the doc comments by `npm run api`.\n', `${links.join('\n')}\n`);
});
