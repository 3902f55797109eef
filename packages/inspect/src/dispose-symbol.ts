/** `Symbol.dispose`. The fallback is the symbol that compilers look for when they lower `using`. */
export const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
