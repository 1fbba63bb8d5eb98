import type { At, PathIn } from './value-types.js'

// Of the overloads of a method, a union such as `prod ? a : b` keeps only those that are the same in all its members.
// So each overloaded method that takes a path has one that names no `T`, and reads the types from `this` instead.

/** No further arguments where `Self` is a union. Elsewhere one is missing, so calls and errors skip the overload. */
export type IfUnion<Self> = true extends IsUnion<Self> ? [] : [onlyForUnions: never]

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

/** `P` when it is a path in any of the views, else the paths that it could have been. */
export type PathInAny<Views, P> = Views extends { readonly values: infer T } ? PathIn<T, P> : never

/** What any of the views has at a path. */
export type AtAny<Views, P> = Views extends { readonly values: infer T } ? At<T, P> : never
