import type { Schema, SchemaResult } from '../layers/standard-schema.js'
import { isThenable, type Steps } from '../layers/steps.js'
import { shapesAt } from '../shape/shapes-at.js'
import { type Keys, startsWith } from '../tree/path.js'
import { without } from '../validate/fit-defaults.js'
import type { Attempt } from '../validate/validate.js'
import type { Prepared } from '../validate/zod-outputs.js'

/** An output that lacks some paths, or the issues that stand in its way. */
export type PartialOutput = Pick<Attempt, 'issues' | 'output'>

/** The kinds of schema that check each member by itself, so that one missing member leaves the others right. */
const MEMBER_BY_MEMBER =
  /^(object|record|array|tuple|optional|nullable|nonoptional|default|prefault|readonly|lazy|pipe)$/
/** Those of them that can be rebuilt without a member, in zod 3 and ArkType. */
const CAN_BE_REBUILT = /^(object|optional|nullable|default|readonly|refinement)$/

/** The start of a path that has no output if the value at its end is missing. */
export function lostWith(schema: Schema, keys: Keys): Keys {
  const { vendor } = schema['~standard']
  const kinds = vendor === 'valibot' || '_zod' in schema ? MEMBER_BY_MEMBER : CAN_BE_REBUILT
  const isWhole = (at: Keys): boolean =>
    shapesAt(schema, at).some((shape) => !kinds.test(shape.type) || shape.outputs?.().some(Boolean)) ||
    (vendor === 'arktype' && !canOmit(schema as ArkSchema, keys.slice(0, at.length + 1)))
  const depth = keys.findIndex((_, length) => isWhole(keys.slice(0, length)))
  return depth < 0 ? keys : keys.slice(0, depth)
}

/**
 * What a schema makes of an input that lacks some paths; `undefined` if its library cannot tell. zod 4 and Valibot give
 * that beside their issues, and a zod 3 or ArkType schema can be rebuilt without the paths.
 */
export function* outputWithout(
  { schema: given, input }: Prepared,
  paths: readonly Keys[],
  canWait: boolean,
): Steps<PartialOutput | undefined> {
  const { _zod } = given as { _zod?: { run(payload: object, context: object): unknown } }
  const { vendor } = given['~standard']
  if (vendor === 'arktype') return arkOutputWithout(given as ArkSchema, paths, input)
  if (vendor !== 'zod' && vendor !== 'valibot') return undefined
  const schema = vendor === 'zod' && !_zod ? paths.reduce(forgiving, given as Zod3Schema) : given
  const running = _zod?.run({ value: input, issues: [] }, { async: canWait }) ?? schema['~standard'].validate(input)
  const result = Object(isThenable(running) ? yield running : running)
  return 'value' in result ? { issues: [], output: result.value } : undefined
}

interface Zod3Schema extends Schema {
  readonly _def: { readonly innerType?: Zod3Schema; readonly schema?: Zod3Schema }
  readonly shape?: Readonly<Record<string, Zod3Schema>>
  extend(members: object): Zod3Schema
  catch(fallback: undefined): Zod3Schema
}

/** A schema that gives `undefined` at a path instead of an issue. The refinements around that path are dropped. */
function forgiving(schema: Zod3Schema, keys: Keys): Zod3Schema {
  const [key, ...rest] = keys
  if (key === undefined) return schema.catch(undefined)
  const { _def: def, shape } = schema
  if (def.schema) return forgiving(def.schema, keys)
  if (def.innerType)
    return Reflect.construct(schema.constructor, [{ ...def, innerType: forgiving(def.innerType, keys) }])
  return shape?.[key] ? schema.extend({ [key]: forgiving(shape[key], rest) }) : schema
}

interface ArkSchema extends Schema {
  omit(key: string): ArkSchema
  map(change: (member: { key: string; value: ArkSchema }) => object): ArkSchema
}

function omitting(schema: ArkSchema, [key = '', ...rest]: Keys): ArkSchema {
  if (rest.length === 0) return schema.omit(key)
  return schema.map((member) => (member.key === key ? { ...member, value: omitting(member.value, rest) } : member))
}

/** ArkType refuses to rebuild an object that has a `pipe` or a `narrow`, and its JSON Schema shows neither. */
function canOmit(schema: ArkSchema, keys: Keys): boolean {
  try {
    return Boolean(omitting(schema, keys))
  } catch {
    return false
  }
}

/** ArkType runs no transform until all else is valid, so this run can find issues that the first did not. */
function arkOutputWithout(schema: ArkSchema, paths: readonly Keys[], input: unknown): PartialOutput | undefined {
  if (paths.some((keys) => keys.length === 0)) return undefined
  // ArkType refuses to omit a key twice.
  const outermost = paths.filter(
    (keys, index) => !paths.some((other, at) => startsWith(keys, other) && (other.length < keys.length || at < index)),
  )
  const rest = without(
    input,
    paths.map((keys) => ({ keys })),
  )
  const result = outermost.reduce(omitting, schema)['~standard'].validate(rest) as SchemaResult
  return result.issues ? { issues: result.issues } : { issues: [], output: result.value }
}
