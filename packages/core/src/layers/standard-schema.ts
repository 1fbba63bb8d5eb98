import type { StandardSchemaV1 } from '@standard-schema/spec'

/** A schema from zod, Valibot, ArkType or any other library that follows standardschema.dev. */
export interface Schema<Input = unknown, Output = Input> extends StandardSchemaV1<Input, Output> {}

export type SchemaResult = StandardSchemaV1.Result<unknown>
export type SchemaIssue = StandardSchemaV1.Issue

/**
 * What a schema, or a default, wants at one place. Every schema library is read into this one description.
 * Several shapes may apply to a value: a wrapper such as `optional` and what it wraps, or a union and its members.
 */
export interface Shape {
  /** Named as in zod 4: `string`, `object`, `record`, `optional`, `union`, `catch` and so on. */
  readonly type: string
  /** The keys that it names. */
  readonly keys?: readonly string[] | undefined
  /** Those of them that must be given, where the members themselves do not say. */
  readonly required?: readonly string[]
  /** What it wants under a key or index, named or not. */
  member?(key: string): Shape | undefined
  /** The other shapes that apply to the same value, in the order in which they are tried. */
  inner?(): readonly (Shape | undefined)[]
  /** In a pipe, the steps after the first. They see what the step before them made of the value. */
  outputs?(): readonly (Shape | undefined)[]
  /** The values that a literal or an enum allows. */
  readonly choices?: readonly unknown[] | undefined
  readonly secret?: boolean | undefined
  /** Its metadata under the key `isoconf`, not yet checked. */
  readonly declared?: unknown
  /** It runs a function that may give any other value. */
  readonly transforms?: boolean | undefined
  /** It may give another value of the same type, as zod's `trim` and `overwrite` do. */
  readonly rewrites?: boolean | undefined
  /** What stands in for a missing value. In zod 4 that is an output, which is neither checked nor transformed. */
  readonly default?: { value(): unknown; readonly isOutput?: boolean } | undefined
}

export function isSchema(value: unknown): value is Schema {
  return typeof (value as Schema | undefined)?.['~standard']?.validate === 'function'
}

export function issueKeys({ path = [] }: SchemaIssue): string[] {
  return [...path].map((step) => String(typeof step === 'object' && step !== null ? step.key : step))
}

/** A further sentence for a message about a value that is no Standard Schema, or nothing. */
export function oldZodHint(value: unknown): string {
  return Object(value)._def?.typeName
    ? ' It comes from zod 3.23 or older, and isoconf needs zod 3.24 or later, or zod 4. Upgrade zod, or take z from isoconf/schema.'
    : ''
}
