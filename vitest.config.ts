import { configDefaults, defineConfig, type TestProjectInlineConfiguration as Project } from 'vitest/config';
import projects from './vitest.workspace.js';

// `npm run test:slow` runs what these two name, and `npm test` everything else. Plain `vitest` runs both.
const SLOW_PROJECTS = [
  'dispatcher, generated code',
  'dispatcher, code generation forbidden',
  'dispatcher, traced',
  'examples',
  'types',
];
const SLOW_FILES: Record<string, string[]> = {
  dispatcher: ['test/process/**/*.test.ts', 'test/**/model.test.ts', 'test/order-properties.test.ts'],
  validation: ['test/optional-zod.test.ts', 'test/same-as-parse.test.ts'],
  di: ['test/compiled.test.ts'],
  inspect: ['test/cli/**/*.test.ts', 'test/report/page.test.ts'],
  database: ['test/libraries/**/*.test.ts', 'test/*-contract.test.ts', 'test/model.test.ts'],
  outbox: ['test/{faults,orm}/**/*.test.ts', 'test/{contract,embedded}.test.ts', 'test/format/version-1.test.ts'],
};

const quick: Project[] = [];
const slow: Project[] = [];
for (const project of projects) {
  const { name, exclude = configDefaults.exclude } = project.test ?? {};
  const files = SLOW_FILES[String(name)];
  if (SLOW_PROJECTS.includes(String(name))) {
    slow.push(project);
  } else if (files) {
    quick.push({ ...project, test: { ...project.test, exclude: [...exclude, ...files] } });
    slow.push({ ...project, test: { ...project.test, include: files } });
  } else {
    quick.push(project);
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    // vitest 4 does not read vitest.workspace.ts by itself.
    projects: { quick, slow }[mode] ?? projects,
    // By default vitest leaves one core free, so on two it would run one file at a time.
    maxWorkers: '100%',
  },
}));
