// Looked up rather than imported, so that the same file loads in a browser.
const channel = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')?.channel('tidings:dispatcher');

/** Lets a tool find a dispatcher that it did not create, whichever copy of this package did. */
export function announce(events: object): void {
  channel?.publish({ events });
}
