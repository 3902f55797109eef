import 'reflect-metadata';
import { Dispatcher } from 'tidings';
import { registerListeners } from 'tidings/di';
import * as listeners from './listeners.js';

export const events = new Dispatcher({ requireUnit: true });
registerListeners(events, listeners);
