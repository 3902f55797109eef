import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** A temporary project with the library and its peers installed. */
export function createProject() {
  const project = mkdtempSync(join(tmpdir(), 'tidings-di-'));
  const library = join(project, 'node_modules/tidings');
  const peers = ['tsyringe', 'reflect-metadata'];
  buildSync({
    entryPoints: { index: fromHere('../../dispatcher/src/index.ts'), di: fromHere('../src/index.ts') },
    outdir: library,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    external: peers,
  });
  const exports = { '.': './index.js', './di': './di.js' };
  writeFileSync(join(library, 'package.json'), JSON.stringify({ type: 'module', exports }));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  for (const peer of peers) {
    symlinkSync(realpathSync(fromHere(`../node_modules/${peer}`)), join(project, 'node_modules', peer), 'junction');
  }
  return project;
}

/** Type-checks and compiles files of this folder into the project. Returns the compiler's complaints. */
export function tsc(project: string, files: string[], experimentalDecorators: boolean) {
  const { config } = ts.readConfigFile(fromHere('../../../tsconfig.type-tests.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, fromHere('../../..'));
  const program = ts.createProgram(files.map(fromHere), {
    ...options,
    noEmit: false,
    experimentalDecorators,
    emitDecoratorMetadata: experimentalDecorators,
  });
  return files.flatMap((file) => {
    const source = program.getSourceFile(fromHere(file));
    program.emit(source, (path, code) => writeFileSync(join(project, basename(path)), code));
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((problem) =>
      ts.formatDiagnostic(problem, ts.createCompilerHost(options)),
    );
  });
}

/** Compiles files of this folder into the project. Returns the compiler's complaints. */
export function esbuild(project: string, files: string[], experimentalDecorators: boolean) {
  const { warnings } = buildSync({
    entryPoints: files.map(fromHere),
    outdir: project,
    entryNames: '[name]',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  });
  return warnings.map(({ text }) => text);
}

/** Runs a compiled fixture in a process of its own, where nothing has defined `Symbol.metadata`. */
export function run(project: string, fixture: string, flags: string[] = []) {
  return JSON.parse(execFileSync(process.execPath, [...flags, join(project, `${fixture}.js`)], { encoding: 'utf8' }));
}
