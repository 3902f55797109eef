import { Dispatcher } from '@tidings/dispatcher';
import { gate } from '../../support/gate.js';

const events = new Dispatcher();
const done = gate<number>();
const steps = Number(process.argv[2]);

function start(step: number) {
  events.once(`step.${step}`, async () => {
    await undefined;
    if (step === steps) done.open(step);
    else start(step + 1);
  });
  events.dispatch(`step.${step}`).catch(done.fail);
}

// Under a deferred listener, the loop guard sees that each step causes the next.
const starter = new Dispatcher();
starter.on('start', () => start(1), { delivery: 'background' });
await starter.dispatch('start');
console.log(JSON.stringify(await done.passed));
