// Compares the built package's public API with docs/api-report.md, or with --write renews that page.
// Either way it fails where a doc comment is missing.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { commandSyntax } from './api/command.mjs';
import { declarationsOf } from './api/declarations.mjs';
import { missingComments } from './api/doc-comments.mjs';
import { errorCodes } from './api/error-codes.mjs';
import { valuesOf } from './api/values.mjs';

const { write } = parseArgs({ options: { write: { type: 'boolean' } } }).values;
const root = fileURLToPath(new URL('..', import.meta.url));
const page = join(root, 'docs/api-report.md');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([path, conditions]) => ({
    name: manifest.name + path.slice(1),
    file: join(root, conditions.import.types),
    code: join(root, conditions.import.default),
  }));

const section = (title, language, items, gap) => `## ${title}\n\n\`\`\`${language}\n${items.join(gap)}\n\`\`\`\n`;
const report = [
  `# API report

Everything that a program can depend on by name, with its doc comment, taken from the build. CI fails when the two differ: run
\`npm run build && node .ci/check-api.mjs --write\`, and read the diff. A changed or removed declaration may break users.

A declaration without \`export\` cannot be imported from that entry, but an export reaches it. It is shown only once.
`,
  ...declarationsOf(root, entries).map(({ name, code, blocks }) =>
    section(`\`${name}\``, 'typescript', [valuesOf(code), ...blocks], '\n\n'),
  ),
  section('Error codes', 'text', errorCodes(join(root, 'dist')), '\n'),
  section('The `tidings` command', 'text', commandSyntax(join(root, manifest.bin.tidings)), '\n'),
].join('\n');

if (write) writeFileSync(page, report);
if (readFileSync(page, 'utf8') === report) {
  console.log(`docs/api-report.md matches the ${entries.length} built entries.`);
} else {
  spawnSync('diff', ['-u', page, '-'], { input: report, stdio: ['pipe', 'inherit', 'inherit'] });
  console.error('The public API differs from docs/api-report.md. If that is meant: node .ci/check-api.mjs --write');
  process.exitCode = 1;
}

for (const name of missingComments(entries)) {
  console.error(`No doc comment: ${name}`);
  process.exitCode = 1;
}
