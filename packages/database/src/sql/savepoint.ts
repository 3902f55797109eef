let serial = 0;

/** For a library that has no savepoints of its own. */
export async function inSavepoint<Result>(
  query: (text: string) => Promise<unknown>,
  work: () => Promise<Result>,
): Promise<Result> {
  // A name of its own, since MySQL lets a savepoint replace an earlier one of the same name.
  const savepoint = `SAVEPOINT tidings_${serial++}`;
  await query(savepoint);
  try {
    const result = await work();
    await query(`RELEASE ${savepoint}`);
    return result;
  } catch (error) {
    try {
      await query(`ROLLBACK TO ${savepoint}`);
      await query(`RELEASE ${savepoint}`);
    } catch {
      // Then the whole transaction is lost, and its commit will say so. The first error tells more.
    }
    throw error;
  }
}
