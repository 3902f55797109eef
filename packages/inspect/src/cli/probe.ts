import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { type AnyEvent, type Dispatcher, quote } from '@tidings/dispatcher';
import { definitionFor, isDefinition } from '@tidings/dispatcher/integration';
import { firstForeignFrame } from '../flow/call-site.js';
import { formatLocation } from '../flow/format-listing.js';
import { captureLocations, onDispatcher } from '../flow/locations.js';
import { type Trace, traceEvents } from '../trace/trace-events.js';
import { CommandError } from './command-error.js';
import { asyncApiReport, writePage } from './documents.js';
import { exportsOf, findDispatcher } from './find-dispatcher.js';
import { graphReport, listingReport, type Report, type ReportRequest } from './report.js';
import { withStrippingAdvice, withTsxAdvice } from './typescript.js';

export type Answer = Report | { readonly failure: string };

/** How long `graph` and `report` wait for the deferred deliveries that loading has started. */
const DRAIN_MS = 2000;

/** Loads the module, sends the command one answer, and ends this process. */
export async function probe(request: ReportRequest): Promise<void> {
  const module = quote(request.module);
  const answer = (tidings: Answer): void => void process.send?.({ tidings }, () => process.exit());
  const explain = (error: unknown): string => {
    if (error instanceof CommandError) return error.message;
    const message = `${module} failed: ${describe(error)}`;
    return request.stripsTypes ? withStrippingAdvice(message, error) : withTsxAdvice(message, request);
  };
  const fail = (error: unknown): void => answer({ failure: explain(error) });

  process.on('uncaughtException', fail);
  process.once('beforeExit', () => answer({ failure: `${module} awaits a promise that never settles.` }));
  process.on('disconnect', () => process.exit());
  // Otherwise the channel keeps the process alive, and `beforeExit` never comes.
  process.channel?.unref();
  await examine(request).then(answer, fail);
}

async function examine(request: ReportRequest): Promise<Report> {
  const { command, payloads } = request;
  const traces = new Map<Dispatcher, Trace | undefined>();
  const isTraced = command === 'graph' || command === 'report';
  onDispatcher((events) => traces.set(events, isTraced ? traceEvents(events, { payloads }) : undefined));
  if (command !== 'graph') captureLocations();

  const exported = exportsOf(await import(pathToFileURL(resolve(request.module)).href));
  const events = await findDispatcher(exported, () => [...traces.keys()], request);
  const known = [...exported.values()]
    .map((value) => (isEvent(events, value) ? definitionFor(value) : value))
    .filter(isDefinition);
  if (command === 'asyncapi') return asyncApiReport(events, known, request);
  if (!isTraced) return listingReport(events, known, request);

  const timeout = new AbortController();
  setTimeout(() => timeout.abort(), DRAIN_MS);
  await events.drain({ signal: timeout.signal }).catch(() => {
    console.error(`tidings: Some listeners are still running, so the ${command} may lack what they dispatch.`);
  });
  const trace = traces.get(events);
  if (command === 'report') return writePage(events, known, trace, request);
  return graphReport(events, known, trace?.causes() ?? [], request);
}

/** A module exports other classes too. One is an event if it says so, or extends a class that the dispatcher knows. */
function isEvent(events: Dispatcher, value: unknown): boolean {
  if (typeof value !== 'function' || !value.prototype) return false;
  const isBase = ({ eventClass }: AnyEvent): boolean => !!eventClass && value.prototype instanceof eventClass;
  return Object.hasOwn(value, 'eventName') || events.definitions().some(isBase);
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return inspect(error);
  const location = firstForeignFrame(error.stack);
  const isUsers = location && !location.file.includes('node_modules');
  return `${error.name}: ${error.message}${isUsers ? ` (${formatLocation(location)})` : ''}`;
}
