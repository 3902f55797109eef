// What `htmlReport` hands to the page's script. Each text in it is ready to be shown.

export type DeliveryName = 'inline' | 'afterCommit' | 'afterRollback' | 'afterResponse' | 'background' | 'durable';

export interface Model {
  readonly writtenAt: number;
  readonly events: readonly EventModel[];
  /** There is none without a trace. */
  readonly timeline: Timeline | undefined;
  readonly problems: readonly Problem[];
}

export interface EventModel {
  readonly name: string;
  readonly description: string | undefined;
  readonly version: number;
  readonly className: string | undefined;
  readonly fields: readonly Field[];
  /** Why there are no fields, or not all of them. */
  readonly payloadNote: string | undefined;
  readonly ordered: boolean;
  readonly listeners: readonly ListenerModel[];
  /** The listeners that were seen to dispatch it. */
  readonly causes: readonly { readonly event: string; readonly listener: string }[];
  /** The other places that were seen to dispatch it. */
  readonly origins: readonly string[];
}

export interface Field {
  readonly path: string;
  readonly type: string;
  readonly isOptional: boolean;
  readonly description: string | undefined;
}

export interface ListenerModel {
  readonly name: string;
  /** For its link: the name, and a number if the event has several of that name. */
  readonly id: string;
  readonly className: string | undefined;
  readonly delivery: DeliveryName;
  readonly options: readonly string[];
  readonly location: string | undefined;
  /** What it was seen to dispatch. */
  readonly dispatches: readonly { readonly event: string; readonly isLoop: boolean }[];
}

export interface Timeline {
  /** Newest first. */
  readonly waterfalls: readonly Waterfall[];
  readonly evicted: number;
}

/** One dispatch and all that it caused. */
export interface Waterfall {
  readonly id: string;
  readonly event: string;
  readonly dispatchId: string;
  /** Milliseconds since the epoch. The rows' times count from here. */
  readonly startedAt: number;
  readonly totalMs: number;
  readonly failures: number;
  readonly rows: readonly Row[];
}

export type Row = Step | { readonly kind: 'mark'; readonly label: string; readonly atMs: number };

export interface Step {
  readonly kind: 'dispatch' | 'delivery';
  readonly depth: number;
  readonly event: string;
  readonly listener: string | undefined;
  readonly delivery: DeliveryName | undefined;
  readonly status: 'done' | 'failed' | 'omitted' | 'unfinished';
  /** Such as the attempt, and why it failed or did not run. */
  readonly notes: readonly string[];
  readonly payload: string | undefined;
  /** When its turn came. */
  readonly cameMs: number;
  /** When it started, or else when it was stored, skipped or dropped. */
  readonly atMs: number;
  readonly durationMs: number | undefined;
}

export interface Problem {
  readonly kind: string;
  readonly message: string;
  readonly event: string | undefined;
  readonly location: string | undefined;
}
