/** `node:diagnostics_channel`, on a runtime that has it. */
export const channels = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel');
