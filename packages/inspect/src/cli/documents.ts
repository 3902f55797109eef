import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { type AnyEvent, type Dispatcher, quote } from '@tidings/dispatcher';
import { definitionsOf } from '../flow/definitions.js';
import { listFlow } from '../flow/list-flow.js';
import { printable } from '../flow/printable.js';
import { htmlReport } from '../report/html-report.js';
import { asyncApiDocument, type Service } from '../schema/asyncapi.js';
import type { Trace } from '../trace/trace-events.js';
import { CommandError } from './command-error.js';
import { nearestFile } from './nearest-file.js';
import { checkFilters, type Report, toJson } from './report.js';
import type { Request } from './request.js';

export function writePage(
  events: Dispatcher,
  known: readonly AnyEvent[],
  trace: Trace | undefined,
  request: Request,
): Report {
  const { only, perRequest, out } = request;
  if (only) checkFilters(request, listFlow(events, { only, known }).events);
  const page = htmlReport(events, { only, known, perRequest, trace });
  try {
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, page);
  } catch (error) {
    throw new CommandError(`${quote(out)} could not be written: ${(error as Error).message}`);
  }
  return { text: `Wrote ${printable(out)}`, exitCode: 0 };
}

export function asyncApiReport(events: Dispatcher, known: readonly AnyEvent[], request: Request): Report {
  const listed = listFlow(events, { only: request.only, known }).events;
  checkFilters(request, listed);
  return { text: toJson(asyncApiDocument(serviceOf(request), listed, definitionsOf(events, known))), exitCode: 0 };
}

function serviceOf({ module }: Request): Service {
  const manifest = nearestFile('package.json', dirname(resolve(module)));
  const { name = basename(module), version = '0.0.0' } = manifest ? JSON.parse(readFileSync(manifest, 'utf8')) : {};
  return { title: String(name), version: String(version) };
}
