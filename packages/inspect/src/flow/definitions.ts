import type { AnyEvent, Dispatcher } from '@tidings/dispatcher';
import { definitionFor, isDefinition } from '@tidings/dispatcher/integration';
import type { ListFlowOptions } from './list-flow.js';

/** By name. Where both have one, the dispatcher's is the one in use. */
export function definitionsOf(events: Dispatcher, known: ListFlowOptions['known'] = []): Map<string, AnyEvent> {
  const all = [...known.map(definitionFor).filter(isDefinition), ...events.definitions()];
  return new Map(all.map((definition) => [definition.name, definition]));
}
