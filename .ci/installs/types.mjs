import { compile } from './compile.mjs';
import { entriesWithoutPeers } from './layouts.mjs';
import { pinned } from './repository.mjs';

/** Event classes and typed names, under `import` and `require`, with TypeScript 5.4, 5.9 and 7. */
export async function checkTypes({ tarballs, spell, fixture }, project) {
  await project.install(
    ...tarballs,
    ...pinned('tsyringe', 'reflect-metadata', '@types/node'),
    'typescript@7',
    'oldest-typescript@npm:typescript@5.4.2',
  );
  const [oldest, newest] = ['oldest-typescript', 'typescript'].map((name) => `node_modules/${name}/bin/tsc`);
  // Each is a program of its own, since what one adds to `Events` would hold in the others.
  for (const name of ['class-types', 'typed-names']) {
    for (const [extension, experimentalDecorators] of [
      ['mts', false],
      ['cts', true],
    ]) {
      const file = `${name}.${extension}`;
      const options = { module: 'nodenext', noEmit: true, types: ['node'], experimentalDecorators };
      project.write(file, fixture(`${name}.ts`));
      for (const tsc of [oldest, undefined, newest]) await compile(project, [file], options, tsc);
    }
  }
  project.write('entries.mts', entriesWithoutPeers.map((entry) => `import '${spell(entry)}';\n`).join(''));
  await compile(project, ['entries.mts'], { module: 'nodenext', noEmit: true, types: ['node'] }, oldest);
}
