import { BRANCHING, runLoop } from '../../support/loops.js';

console.log(JSON.stringify(await runLoop(BRANCHING[process.argv[2]], {}, 1_000_000)));
