import type { Loose, Marker } from '../tree/markers.js'

/** Values that paths do not lead into, and that keep their type as it is. */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | { readonly href: string; toJSON(): string }
  | { pipe(...args: never[]): unknown }
  | Method

/** Whether a type looks like a class: it is no object literal, and it has private members or methods. */
export type IsInstance<T> = T extends Record<string, unknown> | readonly unknown[]
  ? false
  : { [K in keyof T]: T[K] } extends T
    ? true extends { [K in keyof T]: unknown extends T[K] ? false : T[K] extends Method ? true : false }[keyof T]
      ? true
      : false
    : true

type Method = (...args: never[]) => unknown

// In the types below, lists have a branch of their own: `X<E>[]` is worked out lazily, and a mapped array is not,
// so a type that recurses through a list would never finish.

/** `T`, deeply readonly. */
export type Frozen<T> = unknown extends T
  ? T
  : T extends Leaf
    ? T
    : IsList<T> extends true
      ? readonly Frozen<Element<T>>[]
      : IsInstance<T> extends true
        ? T
        : { readonly [K in keyof T]: Frozen<T[K]> }

/** `T`, deeply mutable. */
export type Thawed<T> = unknown extends T
  ? T
  : T extends Leaf
    ? T
    : IsList<T> extends true
      ? Thawed<Element<T>>[]
      : IsInstance<T> extends true
        ? T
        : { -readonly [K in keyof T]: Thawed<T[K]> }

/** Some of `T`'s keys, at any depth. */
export type PartOf<T> = unknown extends T
  ? Record<string, unknown>
  : { -readonly [K in keyof T]?: T[K] extends Record<string, unknown> ? PartOf<T[K]> : Thawed<T[K]> }

/** The type that defaults describe. Empty defaults give `unknown`. */
export type FromDefaults<T> = keyof T extends never ? unknown : WithoutMarkers<T>

/** A marker becomes the value that it stands for. `[]` and `null` are placeholders, so they give `unknown`. */
type WithoutMarkers<T> = unknown extends T
  ? T
  : T extends Marker<infer Value>
    ? Value
    : T extends Leaf
      ? T
      : IsList<T> extends true
        ? ([Element<T>] extends [never] ? unknown : Default<Element<T>>)[]
        : { [K in keyof T]: [T[K]] extends [null | undefined] ? unknown : Default<T[K]> }

type Default<T> = unknown extends T
  ? T
  : T extends Marker
    ? WithoutMarkers<T>
    : IsInstance<T> extends true
      ? T
      : WithoutMarkers<T>

/** `T` as if it were written without `as const`: `3` is a number, and `readonly ['a']` a list of strings. Unions stay. */
export type Widened<T, All = T> = unknown extends T
  ? T
  : T extends string | number | boolean | bigint
    ? [All] extends [T]
      ? Primitive<T>
      : T
    : T extends Leaf
      ? T
      : T extends readonly unknown[]
        ? ([Element<T>] extends [never]
            ? unknown
            : IsList<T> extends true
              ? Widened<Element<T>>
              : EachWidened<Element<T>>)[]
        : IsInstance<T> extends true
          ? T
          : keyof T extends never
            ? unknown
            : { -readonly [K in keyof T]: Widened<T[K]> }

type EachWidened<T> = T extends unknown ? Widened<T> : never

type Primitive<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : bigint

/** What may override a module's defaults: their type, in which only the members written `as const` are widened. */
export type DefaultsInput<Defaults> = Overridable<FromDefaults<Defaults>>

type Overridable<T> = unknown extends T
  ? T
  : T extends Leaf | readonly unknown[]
    ? T
    : IsInstance<T> extends true
      ? T
      : { [K in keyof T]: IsReadonly<T, K> extends true ? T[K] | Widened<T[K]> : Overridable<T[K]> }

type IsReadonly<T, K extends keyof T> =
  (<U>() => U extends Pick<T, K> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, K>> ? 1 : 2 ? true : false

/** No argument fits this while `T` is a type parameter, so generic code falls through to the next overload. */
export type IfKnown<T> = T extends infer _ ? unknown : never

/** A type that knows only some of the keys, since files and variables may add more. Other paths are `unknown`. */
export type Open<T> = T & { readonly '~open'?: never }

type IsOpen<T> = string extends keyof T ? false : '~open' extends keyof T ? true : false

type Override<T, Values> = unknown extends T
  ? unknown
  : T extends Leaf
    ? T
    : IsList<T> extends true
      ? readonly (Frozen<Element<T>> | Marker<Element<T>, Values>)[]
      : T extends readonly unknown[]
        ? Frozen<T>
        : Members<T, Values>

/** An array that is no tuple. */
type IsList<T> = T extends readonly unknown[]
  ? '0' extends keyof T
    ? false
    : number extends T['length']
      ? true
      : false
  : false

export type Element<T> = T extends readonly (infer E)[] ? E : never

type Members<T, Values> = {
  readonly [K in keyof T]?: Override<T[K], Values> | Marker<Frozen<T[K]> | undefined, Values> | undefined
}

/** What `with` and a module's overlay take: any part of `T`. Arrays are given whole. A `defer` in it reads `Values`. */
export type Overrides<T, Values = Loose> = unknown extends T ? object : Members<T, Values>

/** The type under one key, or `never`. */
type Member<T, K extends string | number> = unknown extends T
  ? unknown
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? `${K}` extends keyof T
        ? T[`${K}`]
        : `${K}` extends `${number}`
          ? number extends T['length'] | K
            ? T[number]
            : never
          : never
      : `${K}` extends keyof T
        ? T[`${K}`]
        : `${K}` extends `${infer N extends number}`
          ? N extends keyof T
            ? T[N]
            : never
          : never

/** As at run time: nested keys first, then a key that holds dots. `Held` is the start of such a key. */
type AtText<T, P extends string, Held extends string = ''> = unknown extends T
  ? unknown
  : [T] extends [never]
    ? never
    : P extends `${infer Head}.${infer Rest}`
      ? AtText<Member<T, `${Held}${Head}`>, Rest> extends infer Nested
        ? [Nested] extends [never]
          ? AtText<Declared<T>, Rest, `${Held}${Head}.`>
          : Nested
        : never
      : Member<T, `${Held}${P}`>

/** Without index signatures, which would take any misspelt path for one key with dots in it. */
type Declared<T> = T extends Leaf | readonly unknown[]
  ? never
  : { [K in keyof T as string extends K ? never : K]: T[K] }

type AtKeys<T, P> = P extends readonly [infer Head extends string | number, ...infer Rest]
  ? AtKeys<Member<T, Head>, Rest>
  : P extends readonly []
    ? T
    : unknown

// It asks about `P` first, so that a declaration file can name it while the path is still open.
/** The type at a path; `never` when there is no such path, and `unknown` when the path is not a literal. */
export type At<T, P> = P extends string
  ? string extends P
    ? unknown
    : OrOpen<T, AtText<T, P>>
  : unknown extends T
    ? unknown
    : OrOpen<T, AtKeys<T, P>>

type OrOpen<T, Found> = [Found] extends [never] ? (IsOpen<T> extends true ? unknown : never) : Found

/** The type of the object at a path. An untyped tree stays untyped, where `NonNullable<unknown>` would be `{}`. */
export type Section<T, P> =
  IsOpen<T> extends true
    ? unknown extends At<T, P>
      ? unknown
      : Open<At<T, P>>
    : NonNullable<At<T, P>> | (unknown extends T ? unknown : never)

type KeysOf<T> = T extends Leaf
  ? never
  : T extends readonly unknown[]
    ? '0'
    : `${Exclude<keyof T, '~open'> & (string | number)}`

/** The valid start of `P`, followed by each key that could come next. Editors offer these, and errors list them. */
type Next<T, P extends string, Done extends string = ''> = P extends `${infer Head}.${infer Rest}`
  ? [KeysOf<Member<T, Head>>] extends [never]
    ? `${Done}${Listed<KeysOf<T>>}`
    : Next<Member<T, Head>, Rest, `${Done}${Head}.`>
  : `${Done}${Listed<KeysOf<T>>}`

/** An index signature has no keys to offer, and its pattern would let every path through. */
type Listed<K extends string> = K extends unknown ? (Record<never, never> extends Record<K, 1> ? never : K) : never

/**
 * `P` when it is a path in `T`, else the paths that it could have been. Only the path that was written is followed,
 * so a schema's size or recursion costs the compiler nothing.
 */
export type PathIn<T, P> =
  | Checked<T, P>
  // A list of keys is inferred as literals only where `P` stands outside a conditional type.
  | (P & readonly unknown[] & ([At<T, P>] extends [never] ? never : unknown))

type Checked<T, P> = unknown extends T
  ? P
  : P extends unknown
    ? [At<T, P>] extends [never]
      ? P extends string
        ? Next<T, P>
        : never
      : P
    : never
