export { EventAssertionError } from './assert/event-assertion-error.js';
export type { ExpectedPayload, PartialPayload } from './assert/expected-payload.js';
export type { RecordedEvent } from './record/recording.js';
export { type RecordOptions, recordEvents } from './record-events.js';
export type { EventRecorder } from './recorder.js';
