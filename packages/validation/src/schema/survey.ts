import type { Layout } from '../snapshot/layout.js';

/** What is known of a schema before it runs. Each doubt is settled on the safe side, at the price of a copy. */
export interface Survey {
  readonly layout: Layout;
  /** Its output may hold objects of its input. */
  readonly keepsInput: boolean;
  /** It may freeze objects of its input, or show them to a callback that could change them. */
  readonly touchesInput: boolean;
  /** It has a callback: a transform, a refinement or the like. */
  readonly callsBack: boolean;
  /** It is certain to be asynchronous. */
  readonly awaits: boolean;
}

/** A schema of which nothing is known. */
export const OPAQUE: Survey = {
  layout: 'foreign',
  keepsInput: true,
  touchesInput: true,
  callsBack: true,
  awaits: false,
};

/** A schema that has this layout, and does whatever its parts do. */
export function madeOf(layout: Layout, parts: readonly Survey[]): Survey {
  return {
    layout,
    keepsInput: parts.some((part) => part.keepsInput),
    touchesInput: parts.some((part) => part.touchesInput),
    callsBack: parts.some((part) => part.callsBack),
    awaits: parts.some((part) => part.awaits),
  };
}
