/** An ORM's transaction in the shape that `outbox.join` takes. */
export interface Joinable {
  // biome-ignore lint/suspicious/noExplicitAny: as in pg, so that this fits wherever one of its clients does
  query<Row = any>(text: string, values?: readonly unknown[]): Promise<{ rows: Row[] }>;
}

/** Throws the `TypeError` for anything but a transaction. `recipe` shows how to get one. */
export function refuseArgument(orm: string, isDatabase: boolean, recipe: string): never {
  const fault = isDatabase ? 'the database itself, which would store jobs outside the transaction' : 'something else';
  throw new TypeError(`from${orm} takes a ${orm} transaction, but got ${fault}. Pass the tx of ${recipe}.`);
}
