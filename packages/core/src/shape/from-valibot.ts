// Reads the plain objects that Valibot's schemas are, without importing Valibot.

import type { Shape } from '../layers/standard-schema.js'
import { child } from '../tree/tree.js'
import { lazyShape, objectShape, recordShape, type ShapeOf, TRANSFORM, UNKNOWN } from './shape.js'

export interface Valibot {
  readonly kind: string
  readonly type: string
  readonly pipe?: readonly Valibot[]
  readonly options?: readonly unknown[]
  readonly items?: readonly unknown[]
  readonly [part: string]: unknown
}

export function fromValibot(schema: Valibot, shapeOf: ShapeOf): Shape {
  const [first, ...steps] = schema.pipe ?? []
  const toStep = (step: Valibot): Shape | undefined =>
    step.kind === 'transformation' && !/^(brand|flavor|readonly)$/.test(step.type) ? TRANSFORM : shapeOf(step)
  const shape = first
    ? { type: 'pipe', declared: declaredIn(steps), inner: () => [shapeOf(first)], outputs: () => steps.map(toStep) }
    : withoutPipe(schema, shapeOf)
  return 'fallback' in schema ? { type: 'catch', inner: () => [shape] } : shape
}

function withoutPipe(schema: Valibot, shapeOf: ShapeOf): Shape {
  const { type, options = [] } = schema
  if (schema.entries) {
    return objectShape(schema.entries, shapeOf, type === 'loose_object' ? UNKNOWN : shapeOf(schema.rest))
  }
  if (schema.items) return { type: 'tuple', member: (key) => shapeOf(schema.items?.[Number(key)] ?? schema.rest) }
  if (schema.wrapped) {
    const given = schema.default
    return {
      type: /^null(able|ish)$/.test(type) ? 'nullable' : 'optional',
      inner: () => [shapeOf(schema.wrapped)],
      default: given === undefined ? undefined : { value: () => (typeof given === 'function' ? given() : given) },
    }
  }
  switch (type) {
    case 'array':
      return { type, member: () => shapeOf(schema.item) }
    case 'record':
      return recordShape(shapeOf(schema.key), () => shapeOf(schema.value))
    case 'union':
    case 'variant':
    case 'intersect':
      return { type: type === 'intersect' ? 'intersection' : 'union', inner: () => options.map(shapeOf) }
    case 'picklist':
    case 'enum':
      return { type: 'enum', choices: options }
    case 'literal':
      return { type, choices: [schema.literal] }
    case 'lazy':
      // A getter that takes the value may choose another schema for each one.
      return (schema.getter as () => unknown).length > 0
        ? UNKNOWN
        : lazyShape(() => shapeOf((schema.getter as () => unknown)()))
    default:
      return { type: type === 'instance' ? 'custom' : type }
  }
}

/** What `v.metadata({ isoconf })` says. Of several, the later replaces the fields of the earlier. */
function declaredIn(steps: readonly Valibot[]): unknown {
  const all = steps.flatMap((step) => child(step.metadata, 'isoconf') ?? [])
  return all.length > 1 ? Object.assign({}, ...all) : all[0]
}
