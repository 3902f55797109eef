export type { SourceLocation } from './call-site.js';
export { type DrawOptions, drawFlow } from './draw-flow.js';
export { type FormatListingOptions, formatListing } from './format-listing.js';
export { type ListedEvent, type ListedListener, type Listing, type ListOptions, listFlow } from './list-flow.js';
export { captureLocations } from './locations.js';
export type { FlowProblem } from './problems.js';
