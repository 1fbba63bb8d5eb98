import type { Loose, Marker } from '../tree/markers.js'
import type { Element, FromDefaults, IfKnown, IsInstance, Leaf, Open, Widened } from './value-types.js'

/** Options with `defaults`, and with neither a schema nor a type `T` from elsewhere. */
export type DefaultsOnly<T, Defaults> = {
  readonly schema?: undefined
  readonly defaults: Defaults
} & NoInfer<(unknown extends T ? unknown : never) & IfKnown<Defaults>>

/** The type of an instance that has only its `defaults` to go by. `T` is there to be inferred from an annotation. */
export type Inferred<T, Defaults> = unknown extends T
  ? keyof Defaults extends never
    ? T
    : string extends keyof Defaults
      ? T
      : Open<Widened<FromDefaults<Defaults>>>
  : T

/**
 * The `defaults` and `overrides` options, with their types inferred and checked against a schema's `Input`.
 * In `defaults`, `false`, `''` and a `${…}` may stand for any value.
 */
export interface TypedLayers<Input, Defaults, Overridden> {
  readonly defaults?:
    | (Defaults & NoInfer<Fitting<Defaults, Input, false | '' | `${string}\${${string}`> & DeferredIn<Input>>)
    | undefined
  readonly overrides?: (Overridden & NoInfer<Fitting<Overridden, Input, never> & DeferredIn<Input>>) | undefined
}

/**
 * `unknown`, unless a value in `Given` cannot be what `Input` wants. Keys that `Input` lacks are allowed, as a library
 * may read them. The tests for `never` let generic code through: the compiler takes an open type for any type there.
 */
export type Fitting<Given, Input, Allowed> = [
  [Input] extends [never] ? false : [Given] extends [never] ? false : HasMisfit<Given, Input, Allowed>,
] extends [true]
  ? { readonly 'does not fit the schema': Misfits<Given, Input, Allowed, ''> }
  : unknown

type HasMisfit<Given, Input, Allowed> = [Misfits<Given, Input, Allowed, ''>] extends [never] ? false : true

/** The paths of the scalars that have nothing in common with the type that is wanted there. */
type Misfits<Given, Input, Allowed, Path extends string> = unknown extends Input
  ? never
  : unknown extends Given
    ? never
    : Path extends TooDeep
      ? never
      : [Given] extends [string | number | boolean | bigint]
        ? [Extract<Given, Input | Allowed> | Extract<Input | Allowed, Given>] extends [never]
          ? Path
          : never
        : [Given] extends [readonly (infer Item)[]]
          ? Misfits<Item, MemberOf<Input, number>, Allowed, Below<Path, '*'>>
          : [Given] extends [Record<string, unknown>]
            ? string extends keyof Given
              ? never
              : {
                  [K in keyof Given & string]: Misfits<Given[K], MemberOf<Input, K>, Allowed, Below<Path, K>>
                }[keyof Given & string]
            : never

/** Checking stops at eight levels, so that two recursive types cannot go on for ever. */
type TooDeep = `${Four}.${Four}`
type Four = `${string}.${string}.${string}.${string}`

type Below<Path extends string, Key extends string> = Path extends '' ? Key : `${Path}.${Key}`

/** What any member of a union has under a key; `unknown` when none has it. */
type MemberOf<T, K, Found = T extends Leaf ? never : K extends keyof T ? T[K] : never> = [Found] extends [never]
  ? unknown
  : Found

/** Accepts any object. It only tells a `defer` inside it the type of its first parameter. */
export type DeferredIn<Input> = object | Hint<Unvalidated<Input>>

type Hint<Values> = Marker<unknown, Values> | readonly Hint<Values>[] | { readonly [key: string]: Hint<Values> }

/** The tree that a deferred function reads: a schema's input, with any other keys too. Each key is taken to be set. */
export type Unvalidated<Input> = unknown extends Input ? Loose : Present<NonNullable<Input>>

type Present<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? readonly Unvalidated<Element<T>>[]
    : IsInstance<T> extends true
      ? T
      : { readonly [K in keyof T]-?: Unvalidated<T[K]> } & Loose

/** An instance's type with a section for each library of its `modules`: what the library gives, or what it takes. */
export type WithModules<T, Modules, Side extends 'gives' | 'takes'> = Modules extends readonly [
  infer First,
  ...infer Rest,
]
  ? WithModules<T & SectionFor<First, Side>, Rest, Side>
  : T

type SectionFor<Module, Side> = Module extends {
  readonly name: infer Name extends string
  getConfig(overrides?: infer Options): { readonly values: infer Values }
}
  ? string extends Name
    ? unknown
    : Nested<Name, Side extends 'gives' ? Values : OptionsIn<Options>>
  : unknown

/** What `getConfig` takes, but for a view. */
export type OptionsIn<Argument> = Exclude<Argument, { explain(path: never): never } | undefined | null>

type Nested<Name extends string, Value> = Name extends `${infer Head}.${infer Rest}`
  ? { [K in Head]: Nested<Rest, Value> }
  : { [K in Name]: Value }
