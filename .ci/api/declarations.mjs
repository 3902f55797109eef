import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { annotator, parse } from './annotate.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const unexported = (block) => block.replace(/^export /, '');

function keepTuplesOnOneLine(node) {
  if (ts.isTupleTypeNode(node)) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
  ts.forEachChild(node, keepTuplesOnOneLine);
}

function print(statement) {
  keepTuplesOnOneLine(statement);
  return printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
}

/** Each entry's declarations with their doc comments, sorted by name, with the unexported ones that no earlier entry showed. */
export function declarationsOf(root, entries) {
  const shown = new Set();
  return extract(root, entries).map(({ report, rollup, ...entry }) => {
    // API Extractor leaves out what a module adds to another, such as the matchers for vitest.
    const augmentations = parse(readFileSync(entry.file, 'utf8')).statements.filter(ts.isModuleDeclaration);
    const statements = [...parse(/```ts\n(.*)```/s.exec(report)[1]).statements, ...augmentations];
    const blocks = statements.map(print).filter((block) => !shown.has(block));
    for (const block of blocks) shown.add(unexported(block));
    const annotate = annotator([rollup, ...augmentations.map((node) => node.getText())].join('\n'));
    return { ...entry, blocks: blocks.map(annotate) };
  });
}

function extract(root, entries) {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-api-'));
  const files = entries.map(({ file }) => file);
  const configs = files.map((file) => configure(root, file, folder));
  try {
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: files });
    return entries.map((entry, index) => {
      const messageCallback = (message) => {
        message.handled = message.logLevel !== 'error';
      };
      const { succeeded } = Extractor.invoke(configs[index], { compilerState, localBuild: true, messageCallback });
      if (!succeeded) throw new Error(`API Extractor could not read ${entry.file}.`);
      const read = (file) => readFileSync(join(folder, file), 'utf8');
      return { ...entry, report: read('entry.api.md'), rollup: read('rollup.d.ts') };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function configure(root, file, folder) {
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', strict: true, skipLibCheck: true, types: ['node'] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: folder,
        reportTempFolder: join(folder, 'draft'),
      },
      // The report has the members in a stable order, and only the rollup has their comments.
      dtsRollup: { enabled: true, untrimmedFilePath: join(folder, 'rollup.d.ts') },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
}
