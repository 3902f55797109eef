// No reflection reaches a private field, and node:util and vitest both call two instances equal that differ only in
// one. The source of the class is the one place that tells whether there are any.

const NAME = String.raw`[\p{ID_Continue}$]+`;

/** The ways to keep a private field. Each captures the field's name. */
const USES = [
  String.raw`\bthis\.(#${NAME})(?![\p{ID_Continue}$(])`,
  // A WeakMap, by hand or as tsc compiles a private field.
  String.raw`(${NAME})\.set\(this,`,
  // The helpers of esbuild, Babel, oxc and swc.
  String.raw`private_?(?:add|field_?init\w*)\(this,\s*(${NAME})`,
].map((pattern) => new RegExp(pattern, 'giu'));

/** The ways for a getter to return such a field whole. Each captures the field's name. */
const RETURNS = [
  String.raw`this\.(#${NAME})`,
  String.raw`(${NAME})\.get\(this\)`,
  String.raw`\w*private\w*\(this,\s*(${NAME})(?:,\s*"f")?\)`,
  String.raw`\w*private\w*\((${NAME}),\s*this\)`,
].map((pattern) => new RegExp(String.raw`\breturn\s*(?:\[\s*\.\.\.)?${pattern}\s*\]?;?\s*\}$`, 'iu'));

export interface PrivateField {
  readonly name: string;
  /** The name of a public getter that returns the field, if there is one. */
  readonly getter: string | undefined;
}

const known = new WeakMap<object, PrivateField[]>();

/** The private fields of the class to which this prototype belongs, without those of its parents. */
export function privateFieldsOf(prototype: object): PrivateField[] {
  const fields = known.get(prototype) ?? findFields(prototype);
  known.set(prototype, fields);
  return fields;
}

/** The source of the class to which this prototype belongs, or nothing if it belongs to none. */
export function sourceOfClass(prototype: object): string {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof owner === 'function' ? Function.prototype.toString.call(owner) : '';
}

function findFields(prototype: object): PrivateField[] {
  const source = sourceOfClass(prototype);
  const names = new Set(USES.flatMap((use) => Array.from(source.matchAll(use), (match) => match[1] as string)));
  const getters = gettersByField(prototype);
  return [...names].filter((name) => holdsState(name, source)).map((name) => ({ name, getter: getters.get(name) }));
}

/** Static fields and private accessors are used as fields are, and esbuild adds one to mark private methods. */
function holdsState(name: string, source: string): boolean {
  const others = source.matchAll(new RegExp(String.raw`\b(?:static|get|set)\s*(#${NAME})`, 'gu'));
  return !name.endsWith('_instances') && ![...others].some((match) => match[1] === name);
}

function gettersByField(prototype: object): Map<string, string> {
  const getters = new Map<string, string>();
  for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    for (const pattern of RETURNS) {
      const field = get && pattern.exec(String(get))?.[1];
      if (field) getters.set(field, key);
    }
  }
  return getters;
}
