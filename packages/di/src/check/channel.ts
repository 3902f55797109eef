import type { Dispatcher } from '@tidings/dispatcher';
import { channels } from '../runtime/channels.js';

/** What is wrong with one listener class. `declaration` is one of its `@On`, by which a tool finds the line. */
export interface WiringProblem {
  readonly kind:
    | 'unregisteredClass'
    | 'unresolvableClass'
    | 'undisposedListener'
    | 'duplicateProvider'
    | 'ignoredEnhancer';
  readonly listener: string;
  readonly message: string;
  readonly declaration: object | undefined;
}

export interface CheckRequest {
  readonly events: Dispatcher;
  /** Tokens that only a request's child container has. */
  readonly perRequest: readonly unknown[];
}

const channel = channels?.channel('tidings:check');

/** Answers the wiring check of `tidings/inspect`, which does not import this package. */
export function onCheck(findProblems: (request: CheckRequest) => WiringProblem[]): void {
  channel?.subscribe((message) => {
    const request = message as CheckRequest & { readonly finders: (() => WiringProblem[])[] };
    // Not called here: a channel turns what a subscriber throws into an uncaught exception.
    request.finders.push(() => findProblems(request));
  });
}
