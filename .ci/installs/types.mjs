import { compile } from './compile.mjs';
import { pinned } from './repository.mjs';

/** Event classes and typed names, under `import` and `require`, with TypeScript 5.9 and 7. */
export async function checkTypes({ tarballs, fixture }, project) {
  await project.install(...tarballs, ...pinned('tsyringe', 'reflect-metadata', '@types/node'), 'typescript@7');
  const newest = 'node_modules/typescript/bin/tsc';
  // Each is a program of its own, since what one adds to `Events` would hold in the others.
  for (const name of ['class-types', 'typed-names']) {
    for (const [extension, experimentalDecorators] of [
      ['mts', false],
      ['cts', true],
    ]) {
      const file = `${name}.${extension}`;
      const options = { module: 'nodenext', noEmit: true, types: ['node'], experimentalDecorators };
      project.write(file, fixture(`${name}.ts`));
      for (const tsc of [undefined, newest]) await compile(project, [file], options, tsc);
    }
  }
}
