// No entry of this package. `fakeOutbox` builds it in, so as to store exactly what the outbox does.
export { type ClassCodec, type Codec, checkCodec } from './codec.js';
export { decodeJob } from './decode-job.js';
export { DEFAULT_MAX_BYTES, encodeJob, encodeJobAsJson } from './encode-job.js';
export { describeJob, VERSION as FORMAT_VERSION } from './envelope.js';
export { fitOf } from './fit.js';
export { escapeName, unescapeName } from './names.js';
export { upgradePayload } from './upgrade.js';
