/** Returns a function that picks a number below `count`. One seed gives the same picks on every run and runtime. */
export function seededPicker(seed: number): (count: number) => number {
  let state = seed >>> 0;
  return (count) => {
    // A counter through MurmurHash3's finalizer, so that neighbouring seeds have nothing in common.
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * count);
  };
}
