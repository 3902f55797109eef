/**
 * Whose objects a schema's output holds at one place: none (`'primitive'`), possibly somebody else's (`'foreign'`),
 * or a plain object or array that the schema has just made and nobody else has seen.
 */
export type Layout = 'primitive' | 'foreign' | FreshLayout;

export interface FreshLayout {
  /** The properties that can hold an object. */
  readonly fields: readonly Field[];
  readonly byKey: ReadonlyMap<PropertyKey, Layout>;
  /** Every other property, and every item of an array. */
  readonly rest: Layout;
}

interface Field {
  readonly key: PropertyKey;
  readonly layout: Layout;
}

export function fresh(allFields: readonly Field[], rest: Layout): FreshLayout {
  const fields = allFields.filter(({ layout }) => layout !== 'primitive').map(({ key, layout }) => ({ key, layout }));
  return { fields, byKey: new Map(fields.map(({ key, layout }) => [key, layout])), rest };
}

export function layoutAt(layout: FreshLayout, key: PropertyKey): Layout {
  return layout.byKey.get(key) ?? layout.rest;
}

/** The layout that is safe for a value that has one of these two. */
export function either(one: Layout, other: Layout): Layout {
  if (one === other || other === 'primitive') return one;
  if (one === 'primitive') return other;
  if (one === 'foreign' || other === 'foreign') return 'foreign';
  const keys = new Set([...one.byKey.keys(), ...other.byKey.keys()]);
  const fields = Array.from(keys, (key) => ({ key, layout: either(layoutAt(one, key), layoutAt(other, key)) }));
  return fresh(fields, either(one.rest, other.rest));
}
