/**
 * Gives each expected member an actual one of its own, and returns the index of the first for which there is none.
 * A loose member, such as `{ a: 1 }` or `expect.any(String)`, yields its partner if another will do for it.
 */
export function firstUnpaired(
  actual: readonly unknown[],
  expected: readonly unknown[],
  fits: (actual: unknown, expected: unknown) => boolean,
): number | undefined {
  const takenBy = new Map<number, unknown>();
  const place = (wanted: unknown, tried: Set<number>): boolean => {
    let found = actual.findIndex((member, index) => !takenBy.has(index) && fits(member, wanted));
    if (found < 0) {
      found = actual.findIndex(
        (member, index) =>
          takenBy.has(index) &&
          !tried.has(index) &&
          fits(member, wanted) &&
          place(takenBy.get(index), tried.add(index)),
      );
    }
    if (found >= 0) takenBy.set(found, wanted);
    return found >= 0;
  };
  const unpaired = expected.findIndex((wanted) => !place(wanted, new Set()));
  return unpaired < 0 ? undefined : unpaired;
}
