export { type ClassCodec, type Codec, checkCodec } from './codec.js';
export { decodeJob } from './decode-job.js';
export { encodeJob } from './encode-job.js';
export { describeJob } from './envelope.js';
