import { describe, it } from 'vitest';
import { runProgram } from './run-program.js';

describe.concurrent('a process with nothing else to do', () => {
  it.for([
    ['a background delivery', 'background'],
    ['a background delivery that another caused', 'caused'],
    ['a background delivery that a unit committed', 'committed'],
    ['an afterResponse delivery with no scope', 'unscoped'],
    ['a delivery that ends long before its timeout', 'timed'],
    ['the attempt after one that hung', 'retried'],
  ] as const)('runs %s before it exits', async ([, ending], { expect }) => {
    expect(await runProgram('exit', ending)).toEqual({ result: [ending], stderr: '' });
  });

  it('is not kept alive by a scope that never finishes', async ({ expect }) => {
    expect(await runProgram('exit', 'unfinished')).toEqual({ result: [], stderr: '' });
  });
});
