export { type ClassCodec, type Codec, checkCodec } from './codec.js';
export { decodeJob } from './decode-job.js';
export { encodeJob, encodeJobAsJson } from './encode-job.js';
export { describeJob, VERSION as FORMAT_VERSION } from './envelope.js';
export { escapeName, unescapeName } from './names.js';
export { upgradePayload } from './upgrade.js';
