/** Dispatches per timed call, so that the clock's own cost disappears. */
export const BATCH = 4096;

/** What every listener adds to. A library that skips or repeats one gets the sum wrong. */
export const checksum = { value: 0 };

/** The same numbers in every process. */
export function seededRandom(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

export function makeOrders() {
  const random = seededRandom(1);
  return Array.from({ length: BATCH }, (_, index) => ({
    orderId: `A-${index}`,
    total: 1 + random(500),
    customer: { id: `C-${random(1000)}`, vip: random(2) === 0 },
    lines: Array.from({ length: 3 }, () => ({ sku: `S-${random(1000)}`, qty: 1 + random(9), price: random(100) })),
  }));
}

/** Compiled from a source of its own: closures of one function would let a plain loop inline them all. */
export function makeListener(weight, { awaits = false } = {}) {
  const body = `checksum.value = (checksum.value + order.total * ${weight}) | 0;`;
  return new Function('checksum', `return ${awaits ? 'async ' : ''}function listener${weight}(order) { ${body} }`)(
    checksum,
  );
}

/** What one batch must add to the checksum, given the summed weights of the listeners that hear each dispatch. */
export function sumOf(orders, weightAt) {
  return orders.reduce((sum, { total }, index) => (sum + total * weightAt(index)) | 0, 0);
}

export const oneTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
