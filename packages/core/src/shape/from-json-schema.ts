// Reads ArkType, Joi, and any other library that implements Standard JSON Schema.

import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Shape } from '../layers/standard-schema.js'
import { valueAt } from '../tree/path.js'
import { isPlain, type Tree } from '../tree/tree.js'
import { lazyShape, objectShape, recordShape, UNKNOWN } from './shape.js'

/** What ArkType tells of a type that JSON Schema cannot express. */
interface Inexpressible {
  readonly code: string
  readonly base: object
  readonly domain?: string
}

/** Other libraries pass over these options. */
const ARKTYPE_OPTIONS = {
  fallback: ({ code, base, domain }: Inexpressible): object =>
    code === 'date' || domain === 'bigint' ? { type: domain ?? code } : code === 'proto' ? {} : base,
}

/** A schema's input in the first draft that its library can write. If there is none, it throws all the errors. */
export function inAnyDraft(
  jsonSchema: StandardJSONSchemaV1.Converter,
  libraryOptions: Record<string, unknown>,
): Record<string, unknown> {
  const errors: unknown[] = []
  for (const target of ['draft-07', 'draft-2020-12', 'draft-2019-09']) {
    try {
      return jsonSchema.input({ target, libraryOptions })
    } catch (error) {
      errors.push(error)
    }
  }
  throw new AggregateError(errors)
}

export function fromJsonSchema({ jsonSchema, vendor }: StandardJSONSchemaV1.Props): Shape | undefined {
  let root: unknown
  try {
    root = inAnyDraft(jsonSchema, ARKTYPE_OPTIONS)
  } catch {
    return undefined
  }
  const known = new Map<unknown, Shape>()

  function shapeOf(node: unknown): Shape | undefined {
    if (!isPlain(node)) return node === true ? UNKNOWN : undefined
    if (!known.has(node)) {
      const shape = describe(node)
      known.set(
        node,
        'default' in node ? { type: 'default', inner: () => [shape], default: { value: () => node.default } } : shape,
      )
    }
    return known.get(node)
  }

  function describe(node: Tree): Shape {
    const { $ref, type, allOf, anyOf = node.oneOf } = node
    if (typeof $ref === 'string')
      return lazyShape(() => shapeOf(valueAt(root, $ref.split('/').slice(1).map(fromPointer))))
    if ('const' in node) return { type: 'literal', choices: [node.const] }
    if (Array.isArray(node.enum)) return { type: 'enum', choices: node.enum }
    if (Array.isArray(type)) return union(type.map((each) => describe({ ...node, type: each })))
    if (type === 'array') return arrayShape(node)
    if (type === 'object' && !anyOf && !allOf) return describeObject(node)
    const own = type === 'object' ? [describeObject(node)] : []
    if (Array.isArray(allOf)) return { type: 'intersection', inner: () => [...own, ...allOf.map(shapeOf)] }
    if (Array.isArray(anyOf) && (type === undefined || type === 'object')) {
      const options = union(anyOf.map(shapeOf))
      return own.length === 0 ? options : { type: 'intersection', inner: () => [...own, options] }
    }
    return typeof type === 'string' ? { type: type === 'integer' ? 'int' : type } : UNKNOWN
  }

  /** ArkType sorts the members of a union, so their order says nothing. There, text that may stay text does. */
  function union(options: (Shape | undefined)[]): Shape {
    const rank = (option: Shape | undefined): number => Number(vendor === 'arktype' && option?.type === 'string')
    const sorted = options.toSorted((a, b) => rank(b) - rank(a))
    return { type: 'union', inner: () => sorted }
  }

  function arrayShape({ items, prefixItems = items, additionalItems }: Tree): Shape {
    if (!Array.isArray(prefixItems)) return { type: 'array', member: () => shapeOf(items) }
    return { type: 'tuple', member: (key) => shapeOf(prefixItems[Number(key)] ?? additionalItems ?? items) }
  }

  function describeObject({
    properties = {},
    required = [],
    additionalProperties,
    patternProperties,
    propertyNames,
  }: Tree): Shape {
    const other = shapeOf(additionalProperties || Object.values(patternProperties ?? {})[0])
    const shape = { ...objectShape(properties as object, shapeOf, other), required: required as string[] }
    return shape.keys?.length === 0 && other ? recordShape(shapeOf(propertyNames), () => other) : shape
  }

  return shapeOf(root)
}

function fromPointer(step: string): string {
  return decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~')
}
