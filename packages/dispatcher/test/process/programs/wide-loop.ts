import { BRANCHING, runLoop, VERY_WIDE } from '../../support/loops.js';

const wire = { ...BRANCHING, ...VERY_WIDE }[process.argv[2]];
console.log(JSON.stringify(await runLoop(wire, {}, 1_000_000)));
