export { type ClassCodec, type Codec, checkCodec } from './codec.js';
export { decodeJob } from './decode-job.js';
export { encodeJob, encodeJobAsJson } from './encode-job.js';
export { describeJob, escapeName, unescapeName, VERSION as FORMAT_VERSION } from './envelope.js';
export { upgradePayload } from './upgrade.js';
