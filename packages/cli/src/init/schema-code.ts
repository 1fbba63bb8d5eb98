import { child, isPlain, type Keys, type MappedVariable, startsWith, tagOf } from '@isoconf/core'
import { OfType, SecretKeys } from '../output/type-shape.js'
import { type Member, objectCode } from './starter.js'

/** Where in the tree a schema is wanted. */
interface Position {
  readonly keys: Keys
  /** The mapped variables at this path and below it. */
  readonly variables: readonly MappedVariable[]
  /** A variable may bring keys that no file has, so the schema must keep unknown keys. */
  readonly open: boolean
  /** Some file may bring such keys. */
  readonly loose: boolean
}

const SCALARS: Readonly<Record<string, string>> = {
  String: 'z.string()',
  Boolean: 'z.boolean()',
  BigInt: 'z.bigint()',
  Date: 'z.date()',
}

/** The code of a zod schema that takes each of `samples`, and what the variables can set. `undefined` is a missing value. */
function schemaCode(samples: readonly unknown[], position: Position): string {
  const here = position.variables.filter(({ keys }) => keys.length === position.keys.length)
  const below = position.variables.filter(({ keys }) => keys.length > position.keys.length)
  const present = samples.filter((value) => value !== undefined && value !== null)
  const [objects, lists] = [present.filter(isPlain), present.filter(Array.isArray)]
  const scalars = present.filter((value) => !isPlain(value) && !Array.isArray(value))
  const types = new Set(scalars.map((value) => scalarCode(value, position.keys, scalars)))
  for (const { format } of here) {
    if (format === 'string' || format === 'boolean') types.add(`z.${format}()`)
    else if (format === 'number' && !types.has('port()')) types.add('z.number()')
    else if (format === undefined && present.length === 0) types.add('z.string()')
    // Such a format would not be needed for text.
    else if (format !== undefined && format !== 'number' && present.every((value) => typeof value === 'string'))
      types.add('z.unknown()')
  }
  const open = position.open || here.length > 0
  const setsElements = below.some(({ place }) => typeof place[position.keys.length] === 'number')
  if (lists.length > 0 || setsElements) {
    const items = lists.flat()
    const inList = { ...position, keys: [], variables: [], open }
    const isUnknown = items.length === 0 || below.length > 0
    types.add(`z.array(${isUnknown ? 'z.unknown()' : schemaCode(items, inList)})`)
  }
  // Text takes the place of a whole section, as a URL may for a connection.
  const isReplaced = objects.length > 0 && here.some(({ format }) => format === undefined)
  if (objects.length > 0 || below.some(({ place }) => typeof place[position.keys.length] !== 'number')) {
    // Where no file has the section, or it is an element, a variable may bring any one of its keys alone.
    const isNew = isReplaced || objects.length < samples.length || position.keys.length === 0
    const alone = isNew && (open || below.length > 0) ? [{}] : []
    types.add(sectionCode([...objects, ...alone], { ...position, variables: below, open }))
  }
  if (isReplaced) types.add('z.string()')
  const [only = 'z.unknown()', ...more] = types.has('z.unknown()') ? [] : types
  const type = more.length > 0 ? `z.union([${[only, ...more].join(', ')}])` : only
  const nullable = samples.includes(null) && type !== 'z.unknown()'
  return `${type}${nullable ? '.nullable()' : ''}${samples.length === 0 || samples.includes(undefined) ? '.optional()' : ''}`
}

/** The code of a schema for some objects, with `more` members after their own. */
export function sectionCode(objects: readonly unknown[], position: Position, more: readonly Member[] = []): string {
  const { keys, variables, open, loose } = position
  const names = new Set([
    ...objects.flatMap((object) => Object.keys(object as object)),
    ...variables.map((variable) => variable.keys[keys.length] as string),
  ])
  if (names.size + more.length === 0) return 'z.record(z.string(), z.unknown())'
  const members = [...names].map((key) => {
    const at = [...keys, key]
    const inside = { ...position, keys: at, variables: variables.filter((variable) => startsWith(variable.keys, at)) }
    const samples = objects.map((object) => child(object, key))
    return { key, schema: schemaCode(samples, inside) }
  })
  return objectCode([...members, ...more], open || loose ? 'z.looseObject' : 'z.object')
}

function scalarCode(value: unknown, keys: Keys, all: readonly unknown[]): string {
  if (value instanceof SecretKeys) return 'z.record(z.string(), z.unknown())'
  if (value instanceof OfType) return 'z.unknown()'
  if (!Number.isFinite(value)) return SCALARS[tagOf(value)] ?? 'z.unknown()'
  const isPort = (each: unknown): boolean => typeof each !== 'number' || (each & 0xffff) === each
  return /(^|_)port$|[a-z]Port$|(^|_)PORT$/.test(keys.at(-1) ?? '') && all.every(isPort) ? 'port()' : 'z.number()'
}
