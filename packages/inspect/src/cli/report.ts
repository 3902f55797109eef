import { type AnyEvent, type Dispatcher, matcher, quote } from '@tidings/dispatcher';
import type { UnservableJobs } from 'tidings/outbox';
import { defuse } from '../escape.js';
import { classProblems, formatProblems, type WiringProblem } from '../flow/check-wiring.js';
import { toMermaid } from '../flow/draw-flow.js';
import { count, formatListing } from '../flow/format-listing.js';
import { graphOf } from '../flow/graph.js';
import { listFlow } from '../flow/list-flow.js';
import type { Cause } from '../trace/recording.js';
import { CommandError } from './command-error.js';
import { withOutbox } from './outbox/connect.js';
import type { Request } from './request.js';
import { withTsxAdvice } from './typescript.js';

export interface ReportRequest extends Request {
  readonly color: boolean;
  readonly stripsTypes?: boolean | undefined;
}

interface JobProblem extends UnservableJobs {
  readonly kind: 'unservableJobs';
}

/** What the command prints, and how it ends. */
export interface Report {
  readonly text: string;
  readonly exitCode: number;
}

export async function listingReport(
  events: Dispatcher,
  known: readonly AnyEvent[],
  request: ReportRequest,
): Promise<Report> {
  const { command, only, json, color } = request;
  const listing = listFlow(events, { only, known });
  checkFilters(request, listing.events);
  if (command === 'list') return { text: json ? toJson(listing) : formatListing(listing, { color }), exitCode: 0 };

  const explainTsx = (problem: WiringProblem): WiringProblem => ({
    ...problem,
    message: withTsxAdvice(problem.message, request),
  });
  const problems = [
    ...listing.problems,
    ...classProblems(events, request.perRequest).map(explainTsx),
    ...(await jobProblems(events, request)),
  ];
  if (listing.events.length === 0 && problems.length === 0)
    console.error('tidings: No event is known, so nothing was checked. Name the module that subscribes the listeners.');
  const exitCode = problems.length > 0 ? 1 : 0;
  if (json) return { text: toJson({ problems }), exitCode };
  if (problems.length > 0) return { text: formatProblems(problems, color), exitCode };
  return { text: `No problems in ${count(listing.events.length, 'event')}.`, exitCode };
}

export function graphReport(
  events: Dispatcher,
  known: readonly AnyEvent[],
  causes: readonly Cause[],
  request: Request,
): Report {
  const graph = graphOf(events, causes, { only: request.only, known });
  checkFilters(request, graph.events);
  return { text: request.json ? toJson(graph) : toMermaid(graph), exitCode: 0 };
}

async function jobProblems(events: Dispatcher, { outbox: place }: Request): Promise<JobProblem[]> {
  if (!place) return [];
  const found = await withOutbox(place, (outbox) => outbox.unservable(events)).catch((error) => {
    throw new CommandError(`The outbox could not be read: ${error.message || error.code}`);
  });
  return found.map((jobs) => ({ kind: 'unservableJobs', ...jobs }));
}

// A mistyped filter must not make `check` pass.
export function checkFilters({ only }: Request, found: readonly { name: string }[]): void {
  const names = found.map(({ name }) => name);
  const idle = only?.find((filter) => !names.some(matcher(filter)));
  if (idle) throw new CommandError(`No known event matches ${quote(idle)}. Leave the filter out to see them all.`);
}

export function toJson(data: object): string {
  // JSON would turn an infinite priority into null, and leaves some characters that a terminal acts on.
  const keepInfinity = (_key: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  return defuse(JSON.stringify(data, keepInfinity, 2));
}
