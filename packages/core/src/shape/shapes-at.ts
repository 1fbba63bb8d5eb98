import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Shape } from '../layers/standard-schema.js'
import { readerFor } from '../load/text.js'
import { type Keys, valueAt } from '../tree/path.js'
import { child, isPlain, type Tree } from '../tree/tree.js'
import { type ArkNode, withArkMetadata } from './ark-metadata.js'
import { fromJsonSchema } from './from-json-schema.js'
import { fromValibot, type Valibot } from './from-valibot.js'
import { fromZod3, fromZod4, type Zod3, type Zod4 } from './from-zod.js'
import { shapeLike, typeOf } from './shape.js'

const shapes = new WeakMap<object, Shape | undefined>()

/** The description of a schema; `undefined` when its library offers no way to read it. */
export function shapeOf(schema: unknown): Shape | undefined {
  if (Object(schema) !== schema) return undefined
  if (!shapes.has(schema as object)) shapes.set(schema as object, read(schema as Readable))
  return shapes.get(schema as object)
}

interface Readable extends Partial<Valibot> {
  readonly _zod?: Zod4
  readonly _def?: Zod3
  meta?(): Tree | undefined
  readonly '~standard'?: StandardJSONSchemaV1.Props
}

function read(schema: Readable): Shape | undefined {
  // zod/mini has no `meta`, and keeps its metadata in the registry that all copies of zod share.
  const { __zod_globalRegistry: registry } = globalThis as { __zod_globalRegistry?: WeakMap<object, Tree> }
  if (schema._zod) return fromZod4(schema._zod, shapeOf, (registry?.get(schema) ?? schema.meta?.())?.isoconf)
  if (schema._def?.typeName) return fromZod3(schema._def, shapeOf)
  if (schema.kind === 'schema' && '~run' in schema) return fromValibot(schema as Valibot, shapeOf)
  const shape = schema['~standard']?.jsonSchema && fromJsonSchema(schema['~standard'])
  return schema['~standard']?.vendor === 'arktype' ? withArkMetadata(shape, schema as ArkNode) : shape
}

/** Gives the shapes inside one that apply too. */
type Inside = (shape: Shape) => readonly (Shape | undefined)[]

const INPUT: Inside = (shape) => shape.inner?.() ?? []
const INPUT_AND_OUTPUT: Inside = (shape) => [...INPUT(shape), ...(shape.outputs?.() ?? [])]

/** Every shape that applies to one value, wrappers included, in the order in which they are tried. */
function open(starts: readonly (Shape | undefined)[], inside: Inside, found: Shape[] = []): Shape[] {
  for (const shape of starts) {
    if (!shape || found.includes(shape)) continue
    found.push(shape)
    open(inside(shape), inside, found)
  }
  return found
}

/** Some shapes, with all that they wrap and all the steps of their pipes. */
export const withInner = (starts: readonly (Shape | undefined)[]): Shape[] => open(starts, INPUT_AND_OUTPUT)

const membersOf = (shapes: readonly Shape[], key: string): (Shape | undefined)[] =>
  shapes.map((shape) => shape.member?.(key))

export function shapesBelow(shapes: readonly Shape[], key: string, outputs = false): Shape[] {
  return open(membersOf(shapes, key), outputs ? INPUT_AND_OUTPUT : INPUT)
}

/** The shapes that are given the value at a path. With `outputs`, also the later steps of pipes. */
export function shapesAt(schema: unknown, keys: Keys, outputs = false): Shape[] {
  const top = open([shapeOf(schema)], outputs ? INPUT_AND_OUTPUT : INPUT)
  return keys.reduce((shapes, key) => shapesBelow(shapes, key, outputs), top)
}

/** Stands for a function that is given a value first. It also sees all that is in the value. */
const PREPROCESS: Shape = { type: 'transform', member: () => PREPROCESS }

/** As `INPUT`, but a pipe whose first step takes anything wants what its later steps want. */
const WANTED: Inside = (shape) => {
  const inner = INPUT(shape)
  const first = shape.type === 'pipe' && inner.find(Boolean)
  const later = (first && takesAnything(first) && shape.outputs?.().filter(Boolean)) || []
  if (!first || later.length === 0) return inner
  return first.transforms || later[0]?.transforms ? [PREPROCESS, ...later] : later
}

export function takesAnything({ type }: Shape): boolean {
  return type === 'any' || type === 'unknown' || type === 'transform' || type === 'custom'
}

/**
 * What is wanted at a path: the shapes to match names and convert text by. Given the `input`, it leaves out the members
 * of a union of objects that the input rules out.
 */
export function wantedAt(root: Shape | undefined, keys: Keys, input?: unknown): Shape[] {
  let value = input
  const inside: Inside = (shape) => (shape.type === 'union' && isPlain(value) ? fitting(shape, value) : WANTED(shape))
  let shapes = open([root], inside)
  for (const key of keys) {
    value = child(value, key)
    shapes = open(membersOf(shapes, key), inside)
  }
  return shapes
}

/** `wantedAt`, from a schema. */
export function wantedBy(schema: unknown, keys: Keys, input?: unknown): Shape[] {
  return wantedAt(shapeOf(schema), keys, input)
}

/** The members of a union whose literals match an object, and of those, the ones that lack the fewest of its keys. */
export function fitting(union: Shape, value: object): readonly (Shape | undefined)[] {
  const misfits = INPUT(union).map((option) => {
    const shapes = open([option], WANTED)
    const named = new Set(shapes.flatMap((shape) => shape.keys ?? []))
    const isRuledOut = [...named].some((key) => {
      const given = child(value, key)
      const leaves = open(membersOf(shapes, key), WANTED).filter((shape) => !INPUT(shape).some(Boolean))
      const allows = ({ choices }: Shape): boolean => choices?.some((choice) => mayMean(given, choice)) ?? true
      return given !== undefined && leaves.length > 0 && !leaves.some(allows)
    })
    if (isRuledOut || !shapes.some((shape) => shape.member)) return Number.POSITIVE_INFINITY
    const takesAllKeys = shapes.some((shape) => shape.type === 'record')
    return takesAllKeys ? 0 : Object.keys(value).filter((key) => !named.has(key)).length
  })
  const fewest = Math.min(...misfits)
  return INPUT(union).filter((_, index) => misfits[index] === fewest)
}

function mayMean(given: unknown, choice: unknown): boolean {
  return given === choice || (typeof given === 'string' && readerFor(typeOf(choice))?.read(given) === choice)
}

/** How many keys of a path lead to the first shape that passes `test`; -1 when none does. */
export function depthOf(root: Shape | undefined, keys: Keys, test: (shape: Shape) => boolean | undefined): number {
  let shapes = open([root], INPUT_AND_OUTPUT)
  for (let depth = 0; shapes.length > 0; depth++) {
    if (shapes.some(test)) return depth
    if (depth === keys.length) break
    shapes = shapesBelow(shapes, keys[depth] as string, true)
  }
  return -1
}

export const isMarkedSecret = ({ secret, declared }: Shape): boolean => secret || child(declared, 'secret') === true

/** Whether `secret()` marks the path or a parent of it. */
export function marksSecret(schema: unknown, keys: Keys): boolean {
  return depthOf(shapeOf(schema), keys, isMarkedSecret) >= 0
}

/** The start of a path at which a transform takes over, after which the output can be anything. */
export function transformedAt(schema: unknown, keys: Keys): Keys | undefined {
  const depth = depthOf(shapeOf(schema), keys, (shape) => shape.transforms)
  return depth < 0 ? undefined : keys.slice(0, depth)
}

/** What a library wants at a path: what its schema says, or else a value like its default. Its variables name keys too. */
export function wantedByLibrary(
  {
    schema,
    defaults,
    variables,
  }: { readonly schema?: unknown; readonly defaults: unknown; readonly variables?: unknown },
  keys: Keys,
): Shape[] {
  const bySchema = wantedBy(schema, keys)
  if (bySchema.length > 0) return bySchema
  const mapped = valueAt(variables, keys)
  const byVariables = isPlain(mapped) && !('__name' in mapped) ? [{ type: 'object', keys: Object.keys(mapped) }] : []
  return [...wantedAt(shapeLike(defaults), keys), ...byVariables]
}
