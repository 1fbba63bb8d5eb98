// Reads the structure that zod publishes for library authors, without importing zod.

import type { Shape } from '../layers/standard-schema.js'
import { lazyShape, objectShape, recordShape, type ShapeOf, TRANSFORM, UNKNOWN } from './shape.js'

/** Set on the check that `secret()` adds. Checks outlive `.min()`, `.describe()` and the like; metadata does not. */
export const SECRET_CHECK = 'isoconf.secret'

interface Definition {
  readonly options?: readonly unknown[]
  readonly items?: readonly unknown[]
  readonly [part: string]: unknown
}

export interface Zod4 {
  readonly def: Definition & {
    readonly type: string
    readonly checks?: readonly { readonly _zod?: { readonly def?: { readonly check?: string } } }[]
  }
  /** What a lazy schema stands for. */
  readonly innerType?: unknown
}

export interface Zod3 extends Definition {
  readonly typeName: string
  readonly effect?: { readonly type: string }
}

export function fromZod4(internals: Zod4, shapeOf: ShapeOf, declared: unknown): Shape {
  const { def } = internals
  const { type } = def
  const shape =
    type === 'object'
      ? objectShape(def.shape as object, shapeOf, otherKeys(shapeOf(def.catchall)))
      : type === 'lazy'
        ? { type, inner: () => [shapeOf(internals.innerType)] }
        : common(type, def, def.element, shapeOf)
  const hasDefault = type === 'default' || type === 'prefault'
  return Object.assign(shape, {
    declared: declared ?? def.isoconf,
    choices: type === 'literal' ? (def.values as unknown[]) : type === 'enum' ? enumValues(def.entries) : undefined,
    secret: def.checks?.some((check) => SECRET_CHECK in (check._zod?.def ?? {})),
    transforms: def.transform !== undefined,
    rewrites: def.checks?.some((check) => check._zod?.def?.check === 'overwrite'),
    default: hasDefault ? { value: () => def.defaultValue, isOutput: type === 'default' } : undefined,
  })
}

const TYPES_OF_ZOD_3: Readonly<Record<string, string>> = { pipeline: 'pipe', discriminatedunion: 'union' }

export function fromZod3(def: Zod3, shapeOf: ShapeOf): Shape {
  const name = def.typeName.slice('Zod'.length).toLowerCase()
  const wrap = (type: string, ...steps: (Shape | undefined)[]): Shape => ({
    type,
    inner: () => steps.slice(0, 1),
    outputs: () => steps.slice(1),
  })
  switch (name) {
    case 'object': {
      const other = def.unknownKeys === 'passthrough' ? UNKNOWN : undefined
      return objectShape((def.shape as () => object)(), shapeOf, otherKeys(shapeOf(def.catchall)) ?? other)
    }
    case 'effects':
      if (def.effect?.type === 'refinement') return wrap('refinement', shapeOf(def.schema))
      return def.effect?.type === 'preprocess'
        ? wrap('pipe', TRANSFORM, shapeOf(def.schema))
        : wrap('pipe', shapeOf(def.schema), TRANSFORM)
    case 'branded':
      return wrap(name, shapeOf(def.type))
    case 'lazy':
      return lazyShape(() => shapeOf((def.getter as () => unknown)()))
    case 'literal':
      return { type: name, choices: [def.value] }
    case 'enum':
    case 'nativeenum':
      return { type: 'enum', choices: enumValues(def.values) }
    case 'default':
      return { ...wrap(name, shapeOf(def.innerType)), default: { value: def.defaultValue as () => unknown } }
    default:
      return common(TYPES_OF_ZOD_3[name] ?? name, def, def.type, shapeOf)
  }
}

/** The kinds of schema that both versions describe alike. */
function common(type: string, def: Definition, element: unknown, shapeOf: ShapeOf): Shape {
  if (type === 'array') return { type, member: () => shapeOf(element) }
  if (type === 'tuple') return { type, member: (key) => shapeOf(def.items?.[Number(key)] ?? def.rest) }
  if (type === 'record') return recordShape(shapeOf(def.keyType), () => shapeOf(def.valueType))
  if (!(def.innerType ?? def.in ?? def.left) && type !== 'union') return { type }
  const inner = [def.innerType, def.in, def.left, def.right, ...(type === 'union' ? (def.options ?? []) : [])]
  return { type, inner: () => inner.map(shapeOf), outputs: () => [shapeOf(def.out)] }
}

function otherKeys(catchall: Shape | undefined): Shape | undefined {
  return catchall?.type === 'never' ? undefined : catchall
}

/** A numeric TypeScript enum also maps each number back to its name, and those names are no values of it. */
function enumValues(entries: unknown): unknown[] {
  const members = entries as Record<string, unknown>
  const isName = (value: unknown): boolean => typeof value === 'string' && typeof members[value] === 'number'
  return Array.isArray(entries) ? entries : Object.values(members).filter((value) => !isName(value))
}
