export const VIEWS = ['events', 'flow', 'timeline', 'problems'] as const;
export type View = (typeof VIEWS)[number];

/** What the address names after its `#`, such as `#/events/order.placed/Stock.reserve`. */
export interface Route {
  readonly view: View;
  /** An event's name, or in the timeline a waterfall's id. */
  readonly subject: string | undefined;
  readonly listener: string | undefined;
}

export function linkTo(view: View, ...parts: (string | undefined)[]): string {
  return ['#', view, ...parts.flatMap((part) => (part === undefined ? [] : encodeURIComponent(part)))].join('/');
}

export function currentRoute(): Route {
  const [view, subject, listener] = location.hash.split('/').slice(1).map(decode);
  return { view: VIEWS.find((known) => known === view) ?? 'events', subject: subject || undefined, listener };
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
