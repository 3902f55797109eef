import { channel } from 'node:diagnostics_channel';
import { checkOptions, type Dispatcher, type OptionRule, TidingsError } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import { formatListing } from './format-listing.js';
import { LIST_RULES, type ListFlowOptions, listFlow } from './list-flow.js';
import { locationOfDeclaration } from './locations.js';
import type { FlowProblem } from './problems.js';

/** The options of `checkWiring`. */
export interface CheckOptions extends ListFlowOptions {
  /** The tokens that each request registers on its child container, and that the parent therefore lacks. */
  readonly perRequest?: readonly unknown[] | undefined;
}

/** A problem with the flow, or with a decorated class. `tidings/di` names the kinds of the latter, which are only shown. */
export interface WiringProblem extends Omit<FlowProblem, 'kind'> {
  readonly kind: string;
}

export const CHECK_RULES: Record<keyof CheckOptions, OptionRule> = {
  ...LIST_RULES,
  perRequest: ['an array of tokens', Array.isArray],
};
const checks = channel('tidings:check');

/**
 * Throws a `TidingsError` that lists all that `tidings check` would flag. It builds no listener, and runs none,
 * so it does not see what a factory, `delay` or `resolve` would do.
 *
 * - A listener on `**` hears every event, so no event is then unheard.
 * - A `before` or `after` name is flagged only if it matches in none of that listener's known events.
 * - Constraints can contradict each other through a pattern, which would fail the event's dispatch.
 * - A class is unregistered if neither `registerListeners` nor Nest was given it. One that the `only` option of
 *   `registerListeners` leaves out is not flagged.
 * - A class is unresolvable if a token is not registered, types are missing, or its dependencies form a circle.
 * - In Nest, a guard, pipe, filter or interceptor on a class is flagged only if the class has no handler to apply it to.
 *
 * @example
 * registerListeners(events, listeners);
 * checkWiring(events, { perRequest: ['user'] });
 */
export function checkWiring(events: Dispatcher, options: CheckOptions = {}): void {
  checkDispatcher('checkWiring', events);
  checkOptions('checkWiring', options, CHECK_RULES);
  const problems = wiringProblems(events, options);
  if (problems.length > 0) throw new TidingsError('TIDINGS_WIRING', `The wiring has ${formatProblems(problems)}`);
}

export function wiringProblems(events: Dispatcher, { only, known, perRequest = [] }: CheckOptions): WiringProblem[] {
  return [...listFlow(events, { only, known }).problems, ...classProblems(events, perRequest)];
}

/** Asks each loaded copy of `tidings/di`. */
export function classProblems(events: Dispatcher, perRequest: readonly unknown[]): WiringProblem[] {
  const finders: (() => (WiringProblem & { declaration?: object })[])[] = [];
  checks.publish({ events, perRequest, finders });
  return finders
    .flatMap((find) => find())
    .map(({ declaration, ...problem }) => ({
      ...problem,
      location: declaration && locationOfDeclaration(declaration),
    }));
}

export function formatProblems(problems: readonly Pick<FlowProblem, 'message' | 'location'>[], color = false): string {
  // The listing prints a problem's message and location, whatever its kind.
  return formatListing({ events: [], problems: problems as FlowProblem[] }, { color });
}
