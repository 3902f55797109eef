/** Ids that sort as they count, the same in JavaScript and in any collation. */
export const orderIds = (prefix, count) =>
  Array.from({ length: count }, (_, index) => prefix + String(index).padStart(5, '0'));
