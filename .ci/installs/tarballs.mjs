import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Project } from './project.mjs';
import { repository } from './repository.mjs';

const tools = new Project(join(repository.folder, '.ci'));

/** publint and are-the-types-wrong have nothing to say, and the README and the licence are inside. */
export async function checkTarballs({ tarballs }) {
  for (const tarball of tarballs) {
    const read = (file) => tools.run('tar', '-xzOf', tarball, `package/${file}`);
    const manifest = await read('package.json');
    assert.doesNotMatch(manifest, /workspace:/);
    // npm warns of these. A git install is built by `prepublish`, which a bare `npm install` runs.
    assert.doesNotMatch(manifest, /"(prepare|preinstall|install|postinstall)":/);
    assert.equal((await read('README.md')).split('\n')[0].toLowerCase(), `# ${JSON.parse(manifest).name}`);
    assert.equal(await read('LICENSE'), repository.read('LICENSE'));
    await tools.bin('publint', 'run', tarball, '--strict');
    await tools.bin('attw', tarball, '--no-definitely-typed');
  }
}
