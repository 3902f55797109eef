/** Throws the `TypeError` for anything but a transaction. `recipe` shows how to get one. */
export function refuseArgument(orm: string, isDatabase: boolean, recipe: string): never {
  const fault = isDatabase ? 'the database itself, which would store jobs outside the transaction' : 'something else';
  throw new TypeError(`from${orm} takes a ${orm} transaction, but got ${fault}. Pass the tx of ${recipe}.`);
}
