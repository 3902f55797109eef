import { createHash } from 'node:crypto';
import type { AnyEvent } from '@tidings/dispatcher';
import type { ListedEvent } from '../flow/list-flow.js';
import { jsonSchemaOf } from './json-schema.js';

export interface Service {
  readonly title: string;
  readonly version: string;
}

/** An AsyncAPI 3 document, with a channel and a message for each event. It holds no time, path or other changing value. */
export function asyncApiDocument(
  info: Service,
  listed: readonly ListedEvent[],
  definitions: ReadonlyMap<string, AnyEvent>,
): object {
  const events = listed.map((event) => {
    const definition = definitions.get(event.name);
    return { ...event, id: idOf(event.name), definition, schema: jsonSchemaOf(definition) };
  });
  const byId = (describe: (event: (typeof events)[number]) => object): object =>
    Object.fromEntries(events.map((event) => [event.id, describe(event)]));
  return {
    asyncapi: '3.0.0',
    info,
    channels: byId(({ id, name }) => ({
      // These would be read as a parameter, a query or a fragment.
      address: /[{}?#]/.test(name) ? null : name,
      messages: { [id]: { $ref: `#/components/messages/${id}` } },
    })),
    operations: Object.fromEntries(events.flatMap(({ id, listeners }) => operationsOf(id, listeners))),
    components: {
      messages: byId(({ id, name, definition, schema }) => ({
        name,
        description: definition?.description ?? schema.description,
        payload: { $ref: `#/components/schemas/${id}` },
        'x-tidings-version': definition?.version ?? 1,
      })),
      schemas: byId(({ id, schema }) => movedTo(`#/components/schemas/${id}`, schema)),
    },
  };
}

/** The service sends each of its events, and receives those that it has listeners for. */
function operationsOf(id: string, listeners: ListedEvent['listeners']): [string, object][] {
  const subject = { channel: { $ref: `#/channels/${id}` }, messages: [{ $ref: `#/channels/${id}/messages/${id}` }] };
  const send: [string, object] = [`${id}.send`, { action: 'send', ...subject }];
  if (listeners.length === 0) return [send];
  const heardBy = listeners.map(({ name, delivery }) => ({ name, delivery }));
  return [send, [`${id}.receive`, { action: 'receive', ...subject, 'x-tidings-listeners': heardBy }]];
}

/** The name, if AsyncAPI allows it as a key. Otherwise a hash keeps apart the names that differ only in what is replaced. */
function idOf(name: string): string {
  const allowed = name.replace(/^x-|^__|[^\w.-]/g, '-');
  return allowed === name ? name : `${allowed}-${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
}

/** A schema's references start at its own root, and in the document they have to start at the document's. */
function movedTo(place: string, schema: object): object {
  return JSON.parse(JSON.stringify(schema), (key, value) =>
    key === '$ref' && typeof value === 'string' ? value.replace(/^#(?=\/|$)/, place) : value,
  );
}
