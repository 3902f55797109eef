import 'reflect-metadata';
import { Dispatcher } from 'tidings';
import { registerListeners } from 'tidings/di';
import { OrderPlaced, StockReserved } from './events.js';
import * as listeners from './listeners.js';

export const events = new Dispatcher({ definitions: [OrderPlaced, StockReserved] });
registerListeners(events, listeners);
