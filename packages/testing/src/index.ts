export { EventAssertionError } from './assert/event-assertion-error.js';
export type { ExpectedPayload, PartialPayload } from './assert/expected-payload.js';
export { type FakeJob, type FakeOutbox, fakeOutbox } from './outbox/fake-outbox.js';
export type { FakeOutboxOptions } from './outbox/options.js';
export type { RecordedEvent } from './record/recording.js';
export { type RecordOptions, recordEvents } from './record-events.js';
export type { EventRecorder } from './recorder.js';
