/**
 * Your events' payloads by name. It is empty until you add to it, and changes nothing at run time.
 *
 * Once it has a member, `dispatch` takes no literal name that is not in it. A pattern's payload is the union of those of
 * the names here that it matches.
 *
 * - That goes for a definition's literal name too, but a value of type `string` passes. A pattern still hears
 *   definitions and classes.
 * - In a wrapper that is generic in the name, type a listener's payload as `PayloadOf<Name>`.
 * - For a name or pattern that is not here, `on` gives `unknown`, and `@On` trusts the method's annotation.
 *
 * @example
 * declare module 'tidings' {
 *   interface Events {
 *     'user.signup': { id: string };
 *     'cache.cleared': void;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it, which a type alias would not allow
export interface Events {}

/** An alias, since the compiler works `keyof` out anew each time. */
type Names = keyof Events;

type IfTyped<Typed, Untyped> = [Names] extends [never] ? Untyped : Typed;

/** A name in `Events`, or any name while that is empty. */
export type EventName = IfTyped<Names, string>;

/** Any name or pattern. Spelt like this, the editor still completes the names in `Events`. */
export type NameOrPattern = IfTyped<Names | (string & {}), string>;

/** A name that `Events` has no say in: one that is not known until run time, or any while that is empty. */
export type UntypedName<Name extends string> = IfTyped<
  Record<never, never> extends Record<Name, true> ? Name : never,
  string
>;

/** The names in `Events` that need no input. */
export type NameWithoutInput = { [Name in Names]: undefined extends Events[Name] ? Name : never }[Names];

/** What follows a name in `dispatch`. The first member is no conditional type, so that generic code can fill it. */
export type InputOfName<Name extends EventName> = IfTyped<
  [input: Events[Name & Names]] | (undefined extends Events[Name & Names] ? [] : never),
  [input?: unknown]
>;

/** The payload for a name or pattern, or `Otherwise` if `Events` does not know it. */
export type PayloadOfName<Text extends string, Otherwise> = Text extends Names
  ? Events[Text]
  : PayloadsOf<NamesMatching<Text>, Otherwise>;

type PayloadsOf<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found extends Names ? Events[Found] : never;

type NamesMatching<Pattern extends string> = Pattern extends `${string}*${string}`
  ? Matching<Candidates<Pattern>, Segments<Pattern>>
  : never;

/** The names that fit if a wildcard may stand for any text. That is far quicker to find out than a match. */
type Candidates<Pattern extends string> = Names & Loosely<Pattern>;

type Loosely<Pattern extends string> = Pattern extends `${infer Start}**.**${infer Rest}`
  ? Loosely<`${Start}**${Rest}`>
  : Pattern extends `${infer Start}.**${infer Rest}`
    ? `${Loosely<Start>}${string}${Loosely<Rest>}`
    : Pattern extends `**.${infer Rest}`
      ? `${string}${Loosely<Rest>}`
      : Pattern extends `${infer Start}*${infer Rest}`
        ? `${Start}${string}${Loosely<Rest>}`
        : Pattern;

type Segments<Text> = Text extends `${infer First}.${infer Rest}` ? [First, ...Segments<Rest>] : [Text];

type Matching<Name, Pattern> = Name extends unknown
  ? Matches<Segments<Name>, Pattern> extends true
    ? Name
    : never
  : never;

type Matches<Name, Pattern> = Pattern extends [infer Wanted, ...infer Later]
  ? Wanted extends '**'
    ? Matches<Name, Later> extends true
      ? true
      : Name extends [unknown, ...infer Rest]
        ? Matches<Rest, Pattern>
        : false
    : Name extends [Wanted extends '*' ? unknown : Wanted, ...infer Rest]
      ? Matches<Rest, Later>
      : false
  : Name extends []
    ? true
    : false;
