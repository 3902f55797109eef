import { afterAll, beforeAll, describe } from 'vitest';
import { changedSchemas } from './contract/changed-schemas.js';
import { closing } from './contract/closing.js';
import { delivering } from './contract/delivering.js';
import { deploying } from './contract/deploying.js';
import { eventClasses } from './contract/event-classes.js';
import { exactlyOnce } from './contract/exactly-once.js';
import { failing } from './contract/failing.js';
import { finding } from './contract/finding.js';
import { keyed } from './contract/keyed.js';
import { listenerOptions } from './contract/listener-options.js';
import { operating } from './contract/operating.js';
import { directoryPlace, type Place, serverPlace } from './contract/place.js';
import { reporting } from './contract/reporting.js';
import { storing } from './contract/storing.js';

for (const [name, make, available] of [
  ['PGlite', directoryPlace, true],
  ['PostgreSQL', serverPlace, Boolean(process.env.DATABASE_URL)],
] as const) {
  describe.runIf(available)(`on ${name}`, () => {
    let place: Place;
    beforeAll(async () => {
      place = await make();
    });
    afterAll(() => place.remove());

    describe('storing', () => storing(() => place));
    describe('delivering', () => delivering(() => place));
    describe('failing', () => failing(() => place));
    describe('reporting', () => reporting(() => place));
    describe('listener options', () => listenerOptions(() => place));
    describe('keys and delays', () => keyed(() => place));
    describe('deploys', () => deploying(() => place));
    describe('changed schemas', () => changedSchemas(() => place));
    describe('event classes', () => eventClasses(() => place));
    describe('exactlyOnce', () => exactlyOnce(() => place));
    describe('operating', () => operating(() => place));
    describe('finding a job', () => finding(() => place));
    describe('closing', () => closing(() => place));
  });
}
