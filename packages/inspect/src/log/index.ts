export { type EventLogger, type LogOptions, logEvents } from './log-events.js';
