import { flagForResolving } from './markers.js'
import { ROOT } from './path.js'
import { processWide } from './process-wide.js'
import { child, isBranch, mapBranch, tagOf } from './tree.js'
import { walk } from './walk.js'

/**
 * Dates, bytes and the like that were parsed from text. They cannot be frozen, and a parsed file is shared by many
 * instances, so each view gets a copy. Leaves that were made in a user's code are never in here.
 */
const parsedLeaves = processWide('parsed-leaves.v1', new WeakSet<object>())

type Copier = (leaf: never, copyMember: (member: unknown) => unknown) => object

/** How to copy each kind of leaf, by the name of its class. Other classes are passed by reference. */
const COPIERS: Readonly<Record<string, Copier>> = {
  Date: (date: Date) => new Date(date.getTime()),
  Buffer: (bytes: Uint8Array) => Uint8Array.prototype.slice.call(bytes),
  Uint8Array: (bytes: Uint8Array) => bytes.slice(),
  RegExp: (pattern: RegExp) => new RegExp(pattern),
  URL: (url: URL) => new URL(url.href),
  Map: (map: Map<unknown, unknown>, copy) => new Map(Array.from(map, ([key, value]) => [key, copy(value)])),
  Set: (set: Set<unknown>, copy) => new Set(Array.from(set, copy)),
}

/** smol-toml's class for a date or time with no zone. Only its text says which parts were written. */
function copyTomlDate(date: Date): Date {
  const copy = new (date.constructor as DateConstructor)(Number.isNaN(date.getTime()) ? '' : date.toISOString())
  copy.setTime(date.getTime())
  return copy
}

function copierOf(leaf: unknown): Copier | undefined {
  if (typeof leaf !== 'object' || leaf === null || isBranch(leaf)) return undefined
  if (tagOf(leaf) === 'Date' && 'isLocal' in leaf) return copyTomlDate
  const name = leaf.constructor?.name
  return Object.hasOwn(COPIERS, name) && tagOf(leaf) !== 'Object' ? COPIERS[name] : undefined
}

/** `parents` ends the copy of a `Map` that contains itself, which a custom parser may make. */
function copyAll(value: unknown, parents: readonly unknown[] = []): unknown {
  if (parents.includes(value)) return value
  const copy = (member: unknown): unknown => copyAll(member, [...parents, value])
  return isBranch(value) ? mapBranch(value, copy) : (copierOf(value)?.(value as never, copy) ?? value)
}

/** Notes that a leaf was parsed from text, and gives it back. For an object or a list, it notes each leaf in it. */
export function markParsed<T>(value: T): T {
  walk(value, ROOT, (node) => {
    if (!copierOf(node)) return true
    parsedLeaves.add(node as object)
    flagForResolving(node as object)
    return false
  })
  return value
}

function isParsedLeaf(value: unknown): boolean {
  return parsedLeaves.has(value as object)
}

/** A copy of a parsed leaf, which counts as parsed too. Any other value is given back as it is. */
export function ownCopy(value: unknown): unknown {
  return isParsedLeaf(value) ? markParsed(copyAll(value)) : value
}

/**
 * A deep, mutable copy. The branches in `keep`, and leaves from a user's code, are passed by reference. `input` is the
 * same part of the tree before validation: a date or bytes that a schema made from parsed data are copied too.
 */
export function thaw(value: unknown, keep: ReadonlySet<unknown>, input: unknown): unknown {
  if (typeof value !== 'object' || keep.has(value)) return value
  const fromData = typeof input === 'string' || typeof input === 'number' || isParsedLeaf(input)
  if (isBranch(value)) return mapBranch(value, (item, key) => thaw(item, keep, fromData ? input : child(input, key)))
  const converted = fromData && (tagOf(value) === 'Date' || ArrayBuffer.isView(value))
  return converted || isParsedLeaf(value) ? copyAll(value) : value
}
