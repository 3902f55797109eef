import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { Dispatcher } from 'tidings';
import { registerListeners } from 'tidings/di';
import { container } from 'tsyringe';
import { createApp } from './app.js';
import { DATABASE, openDatabase } from './database.js';
import * as listeners from './listeners.js';
import { log } from './log.js';

const events = new Dispatcher({ requireUnit: true });
const db = await openDatabase(events);
container.registerInstance(DATABASE, db);
registerListeners(events, listeners);

const shutdown = new AbortController();
const server = createApp(events, shutdown.signal).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
await once(server, 'listening');
const terminated = once(process, 'SIGTERM');
log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);

await terminated;
log('SIGTERM: draining');
shutdown.abort();
await once(server.close(), 'close');
await events.drain({ signal: AbortSignal.timeout(10_000) });
await db.$client.close();
log('drained, exiting');
