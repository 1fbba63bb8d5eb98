import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import type { Layer } from '../layers/layer.js'
import { adopt } from '../tree/adopt.js'
import { LongNumber } from '../tree/long-numbers.js'
import { Deferred } from '../tree/markers.js'
import { MASK } from '../tree/mask.js'
import { type Keys, pathId, ROOT, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'

export type LeafKind =
  | 'number'
  | 'long'
  | 'bigint'
  | 'date'
  | 'tomlDate'
  | 'bytes'
  | 'buffer'
  | 'regexp'
  | 'url'
  | 'map'
  | 'set'
  | 'undefined'
  | 'omitted'

/** A value as JSON text, which is parsed only if a deployment reads it. */
export interface PackedValue {
  readonly json: string
  /** The leaves that JSON cannot hold. Each has `null` in its place in `json`. */
  readonly leaves?: readonly (readonly [keys: Keys, kind: LeafKind, text: string])[]
}

/** One file of a packed snapshot. */
export interface PackedFile extends PackedValue {
  readonly file: string
  /** Without the extension. A file that is only included has none. */
  readonly name?: string
  /**
   * One entry for each value of `json`, parents first, with spaces between: `line:column`, or nothing where the format
   * has no positions. A number that was written in another way than it prints has a third part, as in `3:7:0755`.
   */
  readonly positions: string
  /** What was doubtful about the way that the file was read. */
  readonly warning?: string
}

/** A TOML date or time with no zone. As with the parser's own class, it prints only the parts that were written. */
class TomlDate extends Date {
  readonly #text: string

  constructor(text: string) {
    super(text.includes('T') ? `${text}Z` : text.includes('-') ? text : `0000-01-01T${text}Z`)
    this.#text = text
  }

  isLocal(): boolean {
    return true
  }
  isDate(): boolean {
    return !this.#text.includes(':')
  }
  isTime(): boolean {
    return !this.#text.includes('-')
  }
  isDateTime(): boolean {
    return this.#text.includes('T')
  }
  override toISOString(): string {
    return this.getTime() === new TomlDate(this.#text).getTime() ? this.#text : super.toISOString()
  }
}

/** It hides the values below it, as the secret would have. By `example`, a variable finds the key and its type. */
function omittedSecret(example: unknown): Deferred {
  return new Deferred({ kind: 'reference', label: MASK, scalar: !isBranch(example), example, compute() {} })
}

const bytesOf = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))

/** How to make each kind of leaf from its text. A kind that has been released must stay. */
const LEAVES: Readonly<Record<LeafKind, (text: string) => unknown>> = {
  number: Number,
  long: (text) => LongNumber.of(text),
  bigint: BigInt,
  date: (text) => new Date(Number(text)),
  tomlDate: (text) => new TomlDate(text),
  bytes: bytesOf,
  buffer: (text) => globalThis.Buffer?.from(text, 'base64') ?? bytesOf(text),
  regexp: (text) => new RegExp(...(JSON.parse(text) as [string, string])),
  url: (text) => new URL(text),
  map: (text) => new Map(unpackValue(JSON.parse(text)) as []),
  set: (text) => new Set(unpackValue(JSON.parse(text)) as []),
  undefined: () => undefined,
  // The text is the JSON of an empty value of the secret's type, if that is known.
  omitted: (text) => omittedSecret(JSON.parse(text || 'null')),
}

function unpackValue({ json, leaves = [] }: PackedValue): unknown {
  const holder = [JSON.parse(json)]
  for (const [keys, kind, text] of leaves) {
    const path = ['0', ...keys]
    const parent = valueAt(holder, path.slice(0, -1)) as Record<string, unknown>
    parent[path.at(-1) as string] = LEAVES[kind](text)
  }
  return holder[0]
}

export function damagedSnapshot(): ConfigError {
  return new ConfigError('INVALID_OPTION', 'The snapshot is damaged. Run `isoconf snapshot` again.')
}

const layers = new WeakMap<PackedFile, Layer>()

/** The layer that reading the file itself would have given. */
export function unpackFile(packed: PackedFile): Layer {
  const known = layers.get(packed)
  if (known) return known
  const { file, json, positions } = packed
  let entries: Map<string, string> | undefined
  const origin = (keys: Keys): Origin => {
    if (!entries) {
      const [found, all] = [new Map<string, string>(), positions.split(' ')]
      walk(JSON.parse(json), ROOT, (_, at) => Boolean(found.set(pathId(at), all[found.size] ?? '')))
      entries = found
    }
    const entry = entries.get(pathId(keys))
    if (entry === undefined) return origin(keys.slice(0, -1))
    const [line, column] = entry.split(':').map(Number)
    return line && column ? { source: 'file', file, line, column } : { source: 'file', file }
  }
  let data: unknown
  try {
    data = unpackValue(packed)
  } catch {
    throw damagedSnapshot()
  }
  const value = adopt(data, { origin, owned: true })
  const layer = { name: file, value, at: ROOT, origin, authored: true }
  layers.set(packed, layer)
  return layer
}
