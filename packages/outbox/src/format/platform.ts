// `fakeOutbox` uses this folder, and also runs in a browser. So Node's modules are looked up, and may be missing.
export const nodeUtil = globalThis.process?.getBuiltinModule?.('node:util');
export const NodeBuffer = globalThis.process?.getBuiltinModule?.('node:buffer').Buffer;
