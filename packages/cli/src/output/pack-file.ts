import {
  formatPath,
  isBranch,
  type Keys,
  kindOf,
  type Layer,
  type LeafKind,
  LongNumber,
  listAround,
  mapBranch,
  numberIn,
  type PackedFile,
  type PackedValue,
  pathId,
  ROOT,
  walk,
} from '@isoconf/core'
import { Refusal } from '../failure.js'

/** A value to leave out of a file. */
export interface Omission {
  readonly keys: Keys
  /** The text to pack in its place: its references, without their secret fallbacks. */
  readonly references?: string | undefined
  /** For an object: those of its keys that are no secret themselves. */
  readonly safeKeys?: readonly string[] | undefined
}

/** A file's layer in the form that `unpackFile` reads. */
export function packFile(
  layer: Layer & { warning?: string | undefined },
  file: string,
  text: string | undefined,
  omitted: readonly Omission[],
): PackedFile {
  const refused: string[] = []
  const packed = packValue(layer.value, new Map(omitted.map((each) => [pathId(each.keys), each])), refused)
  if (refused.length > 0)
    throw new Refusal(`${file}: these values cannot be packed. Write them as plain data:`, refused)
  const lines = text?.split('\n') ?? []
  const positions: string[] = []
  walk(JSON.parse(packed.json), ROOT, (node, keys) => {
    const { line, column } = layer.origin(keys)
    const written = line && column && typeof node === 'number' && numberIn(lines[line - 1], column)
    const differs = written && Number(written) === node && written !== String(node)
    positions.push(line && column ? `${line}:${column}${differs ? `:${written}` : ''}` : '')
    return true
  })
  return { file, ...packed, positions: positions.join(' ').trimEnd(), ...(layer.warning && { warning: layer.warning }) }
}

function packValue(root: unknown, omitted: ReadonlyMap<string, Omission>, refused: string[]): PackedValue {
  const leaves: [Keys, LeafKind, string][] = []
  function toData(value: unknown, keys: Keys): unknown {
    const omission = omitted.get(pathId(keys))
    if (omission?.references) return omission.references
    if (omission) {
      // A new element of a list starts as a copy of the first, where an empty text would pass for a secret.
      const example = listAround(root, keys) ? null : exampleOf(value, omission.safeKeys)
      leaves.push([keys, 'omitted', JSON.stringify(example)])
    } else if (isBranch(value)) return mapBranch(value, (member, key) => toData(member, [...keys, key]))
    else if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    else if (Number.isFinite(value) && !Object.is(value, -0)) return value
    else {
      const leaf = leafOf(value, (members) => JSON.stringify(packValue(members, new Map(), refused)))
      if (leaf) leaves.push([keys, ...leaf])
      else refused.push(`${formatPath(keys)}: ${kindOf(value)}`)
    }
    return null
  }
  const json = JSON.stringify(toData(root, ROOT))
  return leaves.length > 0 ? { json, leaves } : { json }
}

/** An empty value of the same type. */
function exampleOf(value: unknown, keys: readonly string[] = []): unknown {
  if (Array.isArray(value)) return value.slice(0, 1).map((first) => exampleOf(first))
  if (isBranch(value)) return Object.fromEntries(keys.map((key) => [key, exampleOf(value[key])]))
  if (typeof value === 'boolean') return false
  return typeof value === 'string' ? '' : typeof value === 'number' ? 0 : null
}

function leafOf(value: unknown, packMembers: (members: unknown[]) => string): [LeafKind, string] | undefined {
  if (value === undefined) return ['undefined', '']
  if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : String(value)]
  if (typeof value === 'bigint') return ['bigint', String(value)]
  if (value instanceof LongNumber) return ['long', value.written]
  if (value instanceof Date && 'isLocal' in value) return ['tomlDate', value.toISOString()]
  // An instance of any other subclass would come back as something else.
  switch (Object(value).constructor) {
    case Date:
      return ['date', String((value as Date).getTime())]
    case Buffer:
    case Uint8Array:
      return [Buffer.isBuffer(value) ? 'buffer' : 'bytes', Buffer.from(value as Uint8Array).toString('base64')]
    case RegExp:
      return ['regexp', JSON.stringify([(value as RegExp).source, (value as RegExp).flags])]
    case URL:
      return ['url', String(value)]
    case Map:
    case Set:
      return [value instanceof Map ? 'map' : 'set', packMembers([...(value as Set<unknown>)])]
    default:
      return undefined
  }
}
