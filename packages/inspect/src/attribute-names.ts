// Spelt out: the conventions' package asks libraries not to import the names that are still in development.

/** The attribute of spans and metrics that holds an event's name. */
export const EVENT_NAME = 'messaging.destination.name';

/** The attribute of spans and metrics that holds a listener's name. */
export const LISTENER_NAME = 'messaging.destination.subscription.name';
