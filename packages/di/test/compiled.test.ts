import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject, esbuild, run, tsc } from './compilers.js';

describe.each([
  { name: 'tsc with experimentalDecorators', compile: tsc, experimental: true },
  { name: 'tsc with standard decorators', compile: tsc, experimental: false },
  { name: 'esbuild with experimentalDecorators', compile: esbuild, experimental: true },
  { name: 'esbuild with standard decorators', compile: esbuild, experimental: false },
])('@On compiled by $name', ({ compile, experimental }) => {
  let project: string;
  let complaints: string[];

  beforeAll(() => {
    project = createProject();
    const files = ['fixtures/behaviour.ts', experimental ? 'fixtures/injection.ts' : 'fixtures/private-method.ts'];
    complaints = compile(project, compile === tsc ? [...files, 'on.test-d.ts'] : files, experimental);
  });
  afterAll(() => rmSync(project, { recursive: true }));

  it(compile === tsc ? 'compiles what fits and nothing that does not' : 'compiles without a warning', () => {
    expect(complaints).toEqual([]);
  });

  it('shows every shared behaviour', () => {
    const outcomes = Object.entries(run(project, 'behaviour'));
    expect(outcomes.filter(([, outcome]) => outcome !== 'ok')).toEqual([]);
    expect(outcomes).toHaveLength(19);
  });

  if (!experimental) {
    it('refuses a #private method', () => {
      expect(run(project, 'private-method')).toMatch('TypeError: @On cannot go on the #private method "#note"');
    });
    return;
  }

  it('injects every dependency, or fails with the fix where types are missing', () => {
    const injected = ['Clock', 'Mailer'];
    const needsTypes = (detail: string) =>
      compile === tsc ? injected : expect.stringMatching(new RegExp(`${detail}.*@inject.*useFactory`, 's'));
    expect(run(project, 'injection')).toEqual({
      Annotated: injected,
      OwnArguments: injected,
      Defaulted: injected,
      Automatic: injected,
      FromFactory: injected,
      WithLibraryClass: injected,
      Emitting: injected,
      ByType: needsTypes('Listener "ByType.report" of "ping".*#0 of "ByType"'),
      FirstAnnotated: needsTypes('#1 of "FirstAnnotated"'),
      LastAnnotated: needsTypes('#0 of "LastAnnotated"'),
      Inherited: needsTypes('#0 of "Inherited", whose constructor is inherited from "Annotated"'),
      InheritedUnmarked: needsTypes('#0 of "InheritedUnmarked"'),
      InheritedToken: needsTypes('#0 of "InheritedToken"'),
      OptionalBase: needsTypes('#0 of "OptionalBase"'),
      Substituted: needsTypes('"Substituted.report".*#0 of "LastAnnotated"'),
      Indirect: needsTypes('"Indirect.report".*#1 of "FirstAnnotated"'),
    });
  });
});
