/** Looked up and not imported, so that the package also loads in a browser, which has none. */
export const nodeUtil = globalThis.process?.getBuiltinModule?.('node:util');
