// `tidings/nest`. The scoped package has the two halves as entries of their own, so that the first needs no outbox.
export * from './nest/index.js';
export * from './nest/outbox-module.js';
