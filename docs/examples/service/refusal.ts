/** A well-formed order that the shop cannot take. */
export class Refusal extends Error {}
