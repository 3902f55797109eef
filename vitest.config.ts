import { configDefaults, defineConfig, type TestProjectInlineConfiguration as Project } from 'vitest/config';
import projects from './vitest.workspace.js';

// `npm run test:slow` runs these files of each project, and `npm test` all the others. Plain `vitest` runs both.
const SLOW: Record<string, string[]> = {
  dispatcher: ['test/process/**/*.test.ts'],
  'dispatcher, generated code': ['**/*.test.ts'],
  'dispatcher, code generation forbidden': ['**/*.test.ts'],
  'dispatcher, traced': ['**/*.test.ts'],
  di: ['test/compiled.test.ts'],
  inspect: ['test/cli/**/*.test.ts'],
  outbox: ['test/embedded.test.ts', 'test/{faults,orm}/**/*.test.ts'],
  examples: ['**/*.test.ts'],
};

const slowFiles = ({ test }: Project) => SLOW[String(test?.name)] ?? [];

function withoutSlowFiles(project: Project): Project {
  const exclude = [...(project.test?.exclude ?? configDefaults.exclude), ...slowFiles(project)];
  return { ...project, test: { ...project.test, exclude } };
}

function onlySlowFiles(project: Project): Project {
  return { ...project, test: { ...project.test, include: slowFiles(project) } };
}

const BY_MODE: Record<string, Project[]> = {
  quick: projects.map(withoutSlowFiles),
  slow: projects.filter((project) => slowFiles(project).length > 0).map(onlySlowFiles),
};

export default defineConfig(({ mode }) => ({
  test: {
    // vitest 4 does not read vitest.workspace.ts by itself.
    projects: BY_MODE[mode] ?? projects,
    // By default vitest leaves one core free, so on two it would run one file at a time.
    maxWorkers: '100%',
  },
}));
