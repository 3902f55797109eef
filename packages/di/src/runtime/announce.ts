import { channels } from './channels.js';

const declared = channels?.channel('tidings:di:declared');
const subscribed = channels?.channel('tidings:di:subscribed');

/** Only now is the decorator's line on the stack, for a tool that wants it. */
export function announceDeclared(declaration: object): void {
  declared?.publish({ declaration });
}

/** Tells such a tool which declaration the dispatcher's latest subscription came from. */
export function announceSubscribed(declaration: object, events: object): void {
  subscribed?.publish({ declaration, events });
}
