import { Dispatcher } from '@tidings/dispatcher';
import { gate } from '../../support/gate.js';
import { keepBusy } from '../../support/loops.js';

// On a busy dispatcher the loop guard sees that each step causes the next.
const events = new Dispatcher();
const finish = keepBusy(events, 120);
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

start(1);
console.log(JSON.stringify(await done.passed));
await finish();
