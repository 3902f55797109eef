import type { Express } from 'express';
import type { Dispatcher } from 'tidings';
import { captureLocations, htmlReport, traceEvents } from 'tidings/inspect';
import { TENANT } from './tenant.js';

const isDevelopment = process.env.NODE_ENV === 'development';

// Before the listeners are imported, so that the report has the line of each.
if (isDevelopment) captureLocations();

/** The page has file paths and the messages of errors, so only a developer gets it. */
export function serveReport(app: Express, events: Dispatcher): void {
  if (!isDevelopment) return;
  const trace = traceEvents(events);
  app.get('/dev/events', (_request, response) => {
    response.send(htmlReport(events, { trace, perRequest: [TENANT] }));
  });
}
