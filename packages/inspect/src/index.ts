export * from './flow/index.js';
export * from './log/index.js';
export * from './trace/index.js';
