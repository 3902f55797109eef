type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Callable = (...parameters: never) => unknown;
type DateSetter = Extract<keyof Date, `set${string}`>;

/** A `Date` whose setters cannot be called. It still fits wherever a `Date` is asked for. */
export interface ReadonlyDate extends Omit<Date, DateSetter>, Readonly<Record<DateSetter, never>> {}

type MethodName<T> = keyof {
  [Key in keyof T as unknown extends T[Key] ? never : T[Key] extends Callable ? Key : never]: true;
};

// The compiler cannot tell a class from an interface, so methods or private members have to give it away.
type IsInstance<T> =
  T extends Record<string, unknown>
    ? false
    : { [Key in keyof T]: T[Key] } extends T
      ? [MethodName<T>] extends [never]
        ? false
        : true
      : true;

/** `T` as listeners get it: read-only at every depth, except for class instances, which are not frozen. */
export type DeepReadonly<T> = unknown extends T
  ? T
  : T extends Primitive | Callable | void
    ? T
    : T extends readonly (infer Item)[]
      ? Item[] extends T
        ? readonly DeepReadonly<Item>[]
        : { readonly [Index in keyof T]: DeepReadonly<T[Index]> }
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Value> extends T
          ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Value>>
          : T
        : T extends ReadonlySet<infer Member>
          ? Set<Member> extends T
            ? ReadonlySet<DeepReadonly<Member>>
            : T
          : [T, Date] extends [Date, T]
            ? ReadonlyDate
            : IsInstance<T> extends true
              ? T
              : { readonly [Key in keyof T]: DeepReadonly<T[Key]> };

/** `T` with read-only collections allowed too, so that a listener can pass parts of its payload on to another event. */
export type Accepted<T> = unknown extends T
  ? T
  : T extends Primitive | Callable | void
    ? T
    : T extends readonly (infer Item)[]
      ? Item[] extends T
        ? readonly Accepted<Item>[]
        : { readonly [Index in keyof T]: Accepted<T[Index]> }
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Value> extends T
          ? ReadonlyMap<Accepted<Key>, Accepted<Value>>
          : T
        : T extends ReadonlySet<infer Member>
          ? Set<Member> extends T
            ? ReadonlySet<Accepted<Member>>
            : T
          : IsInstance<T> extends true
            ? T
            : { [Key in keyof T]: Accepted<T[Key]> };

/** The reverse of `DeepReadonly`. */
export type Mutable<T> = unknown extends T
  ? T
  : T extends Primitive | Callable | void
    ? T
    : T extends readonly (infer Item)[]
      ? Item[] extends T
        ? Mutable<Item>[]
        : { -readonly [Index in keyof T]: Mutable<T[Index]> }
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Value> extends T
          ? Map<Mutable<Key>, Mutable<Value>>
          : T
        : T extends ReadonlySet<infer Member>
          ? Set<Member> extends T
            ? Set<Mutable<Member>>
            : T
          : T extends ReadonlyDate
            ? Date
            : IsInstance<T> extends true
              ? T
              : { -readonly [Key in keyof T]: Mutable<T[Key]> };
