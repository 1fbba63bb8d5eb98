import type { Origin } from '../errors/origin.js'

/** Why a value is what it is. Secrets in it are masked. */
export interface Explanation {
  readonly path: string
  readonly value: unknown
  /** The highest layer that sets the path. `source` is `schema` for a value that the schema supplied or moved. */
  readonly origin: Origin
  /** What lower layers set it to, the nearest first. */
  readonly overridden: readonly { readonly value: unknown; readonly origin: Origin }[]
}

/** One layer of a view. Secrets in it are masked, and computed values are shown as written. */
export interface LayerInfo {
  /** A file's absolute path, a source's name, `defaults` or `overrides`. */
  readonly name: string
  readonly values: unknown
}

/** Something that loads, but is probably not what its author meant. */
export interface Finding {
  readonly kind: 'unknown-key' | 'unmatched-version' | 'redundant-override' | 'lost-spelling' | 'wrong-type'
  readonly path: string
  readonly message: string
  readonly origin: Origin
}
